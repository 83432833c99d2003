"""Finds the open survey that a link's secret belongs to."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from betweenvisits.clinic.surveys.links import find_link
from betweenvisits.errors import NotFound
from betweenvisits.flows.state import Conversation, SurveyState
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.workers.services import Services

SECOND_TAP = timedelta(minutes=1)
"""How long after the last answer its form may be posted again, on a slow connection."""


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


def open_survey(services: Services, secret: str, posted_item: str | None = None) -> OpenSurvey:
    """Look up a link's survey, changing nothing. Unknown and ended links are refused alike.

    One that has just been completed is still found for a second tap on its last item.
    """
    with services.clinic.read() as tx:
        link = find_link(tx, secret, or_lately_ended=bool(posted_item))
    if link:
        state, script = services.conversations.current(link.phone), services.conversations.script
        now = services.clock()
        survey = state.survey or _just_completed_by(state, posted_item, now)
        if survey and survey.id == link.survey_id and now < survey.expires_at:
            person = state.person(survey.patient_id)
            language = state.language_for(survey.patient_id)
            return OpenSurvey(
                link.phone,
                survey,
                script.instrument(survey.instrument).in_language(language),
                script.wording.in_language(language),
                state.name_for(person.id) if person and person.caregiver else None,
            )
    raise NotFound("This link has no questions open.")


def _just_completed_by(state: Conversation, item: str | None, now: datetime) -> SurveyState | None:
    survey, answered_at = state.finished, state.last_answer_at
    is_recent = answered_at is not None and now - answered_at < SECOND_TAP
    return survey if survey and is_recent and item == next(reversed(survey.answers)) else None
