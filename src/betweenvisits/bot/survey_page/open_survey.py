"""Finds the open survey that a link's secret belongs to."""

from dataclasses import dataclass, field

from betweenvisits.clinic.surveys.links import find_link
from betweenvisits.errors import NotFound
from betweenvisits.flows.state import SurveyState
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.workers.services import Services


@dataclass(frozen=True)
class OpenSurvey:
    phone: str
    survey: SurveyState
    instrument: Instrument
    """In the language of whoever answers, if it has that."""
    wording: Wording = field(default_factory=Wording)
    about: str | None = None
    """The patient's name, if a caregiver answers."""

    @property
    def item(self) -> Item:
        item = self.instrument.next_item(self.survey.answers)
        assert item is not None
        return item


def open_survey(services: Services, secret: str) -> OpenSurvey:
    """Look up a link's survey, changing nothing. Unknown and ended links are refused alike."""
    with services.clinic.read() as tx:
        link = find_link(tx, secret)
    if link:
        state, script = services.conversations.current(link.phone), services.conversations.script
        survey = state.survey
        if survey and survey.id == link.survey_id and services.clock() < survey.expires_at:
            person, language = (
                state.person(survey.patient_id),
                state.language_for(survey.patient_id),
            )
            return OpenSurvey(
                link.phone,
                survey,
                script.instrument(survey.instrument).in_language(language),
                script.wording.in_language(language),
                state.name_for(person.id) if person and person.caregiver else None,
            )
    raise NotFound("This link has no questions open.")
