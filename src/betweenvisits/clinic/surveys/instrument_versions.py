"""Each version of an instrument that was ever asked, so that an edit changes no old result."""

from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.scoring.instrument import Instrument


class InstrumentVersion(Base):
    __tablename__ = "instrument_versions"

    digest: Mapped[str] = mapped_column(primary_key=True)
    definition: Mapped[str] = mapped_column(deferred=True)


def keep_version(tx: Transaction, instrument: Instrument) -> str:
    """Store this version of the instrument unless it is stored already, and return its digest."""
    if tx.session.get(InstrumentVersion, instrument.digest) is None:
        row = {"digest": instrument.digest, "definition": instrument.model_dump_json()}
        tx.session.execute(upsert(tx.session, InstrumentVersion).on_conflict_do_nothing(), row)
    return instrument.digest


def load_version(tx: Transaction, digest: str) -> Instrument:
    cache = tx.clinic.instrument_versions
    if digest not in cache:
        definition = tx.session.get_one(InstrumentVersion, digest).definition
        cache[digest] = Instrument.model_validate_json(definition)
    return cache[digest]
