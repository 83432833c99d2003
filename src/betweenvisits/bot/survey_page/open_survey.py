"""Finds the open survey that a link's secret belongs to."""

from dataclasses import dataclass

from betweenvisits.clinic.surveys.links import find_link
from betweenvisits.errors import NotFound
from betweenvisits.flows.state import SurveyState
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.workers.services import Services


@dataclass(frozen=True)
class OpenSurvey:
    phone: str
    survey: SurveyState
    instrument: Instrument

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
        survey = services.conversations.current(link.phone).survey
        if survey and survey.id == link.survey_id and services.clock() < survey.expires_at:
            instrument = services.conversations.script.instrument(survey.instrument)
            return OpenSurvey(link.phone, survey, instrument)
    raise NotFound("This link has no questions open.")
