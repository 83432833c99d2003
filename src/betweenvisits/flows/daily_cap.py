"""Keeps a survey from expiring while the daily cap on our texts delays its question."""

from betweenvisits.flows.delivery_errors import cap_ends_after
from betweenvisits.flows.events import PatientInvited
from betweenvisits.flows.surveys import LONGEST_WAIT_TO_LEAVE
from betweenvisits.flows.turn import Turn


def keep_survey_open(turn: Turn) -> None:
    """Extend the open survey, whose question cannot be sent until the daily cap ends."""
    survey = turn.state.survey
    if survey is None:
        return
    leaves_by = cap_ends_after(turn.now) + LONGEST_WAIT_TO_LEAVE
    is_unasked = all(message.status in ("queued", "failed") for message in turn.prompt.copies)
    if is_unasked and not survey.answers:
        # Its window starts afresh when the invitation does leave.
        turn.change_survey(invited=False, remind_at=(), expires_at=leaves_by + survey.window)
    else:
        turn.change_survey(expires_at=max(survey.expires_at, leaves_by))
    if survey.invited:
        turn.emit(PatientInvited(survey.id, turn.survey.expires_at))
