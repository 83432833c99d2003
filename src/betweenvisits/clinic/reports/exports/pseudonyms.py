"""Pseudonyms for patient and survey ids. Only the clinic's secret key can match them to the ids."""

import hmac
import secrets
from dataclasses import dataclass, field

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction

_THE_KEY = 1


class PseudonymKey(Base):
    """The secret key, in one row. In SQL, every server has it and a restore keeps it."""

    __tablename__ = "pseudonym_keys"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    secret: Mapped[str]


@dataclass(frozen=True)
class Pseudonyms:
    secret: bytes = field(repr=False)

    def patient(self, patient_id: str) -> str:
        return f"P{self._digest(patient_id)}"

    def survey(self, survey_id: str) -> str:
        return f"S{self._digest(survey_id)}"

    def _digest(self, record_id: str) -> str:
        return hmac.digest(self.secret, record_id.encode(), "sha256")[:10].hex()


def clinic_pseudonyms(tx: Transaction) -> Pseudonyms:
    """The clinic's pseudonyms. The key is made on first use."""
    row = {"id": _THE_KEY, "secret": secrets.token_hex(32)}
    tx.session.execute(upsert(tx.session, PseudonymKey).on_conflict_do_nothing(), row)
    return Pseudonyms(bytes.fromhex(tx.session.get_one(PseudonymKey, _THE_KEY).secret))
