"""FHIR codes, URLs and tags: LOINC's where an instrument has them, and the clinic's own."""

from dataclasses import dataclass
from typing import Any

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.instrument import Instrument, Item, Scale

Json = dict[str, Any]

LOINC = "http://loinc.org"
_TEST_DATA = {"system": "http://terminology.hl7.org/CodeSystem/v3-ActReason", "code": "HTEST"}


def element(**fields: object) -> Json:
    """A FHIR object of these fields, without the null or empty ones, which FHIR forbids."""
    return {name: value for name, value in fields.items() if value not in (None, "", [], {})}


def extension(name: str, **value: object) -> Json:
    return {"url": f"http://hl7.org/fhir/StructureDefinition/{name}", **value}


@dataclass(frozen=True)
class Vocabulary:
    """The codings for one version of one instrument. LOINC comes first in each list."""

    settings: StorageSettings
    instrument: Instrument

    @property
    def questionnaire_url(self) -> str:
        return self.url(f"api/v1/instruments/{self.instrument.id}/fhir")

    def url(self, path: str) -> str:
        if self.settings.public_url is None:
            raise Invalid("FHIR names its codes by the clinic's address. Set BV_PUBLIC_URL.")
        return f"{self.settings.public_url}/{path}"

    def own(self, system: str, code: str, display: str | None = None) -> Json:
        """A coding in one of the clinic's own code systems."""
        return element(system=self.url(f"fhir/CodeSystem/{system}"), code=code, display=display)

    def meta(self) -> Json:
        if self.settings.demo or self.instrument.synthetic:
            return {"security": [_TEST_DATA], "tag": [self.own("tags", "synthetic")]}
        return {}

    def panel(self) -> list[Json]:
        instrument = self.instrument
        return [*_loinc(instrument.loinc), self.own("instruments", instrument.id, instrument.title)]

    def item(self, item: Item) -> list[Json]:
        return [*_loinc(item.loinc), self.own("items", f"{self.instrument.id}/{item.id}")]

    def option(self, item: Item, choice: float) -> Json:
        option = item.options[int(choice) - 1]
        if option.loinc:
            return {"system": LOINC, "code": option.loinc, "display": option.label}
        code = f"{self.instrument.id}/{item.id}/{choice:g}"
        # An edit may put another option in this place.
        return self.own("answers", code, option.label) | {"version": self.instrument.digest}

    def scale(self, scale: Scale) -> list[Json]:
        loinc = None if self._is_scored_by_clinic(scale) else scale.loinc
        return [*_loinc(loinc), self.own("scores", f"{self.instrument.id}/{scale.id}", scale.title)]

    def _is_scored_by_clinic(self, scale: Scale) -> bool:
        """Whether a T-score comes from a table or calibration that the clinic loaded.

        It then gets no LOINC code, since that names a PROMIS version and the clinic's file names
        none.
        """
        packaged = packaged_instruments().get(self.instrument.id)
        if scale.method != "t" or packaged is None or packaged.t_scale is None:
            return False
        return scale.calibration is not None or scale.table != packaged.t_scale.table


def _loinc(code: str | None) -> list[Json]:
    """The LOINC coding, if any. It has no display, which would have to be LOINC's own wording."""
    return [{"system": LOINC, "code": code}] if code else []
