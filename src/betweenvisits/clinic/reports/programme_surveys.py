"""Which surveys belong to a programme. Its page and its exports both follow this."""

from sqlalchemy import ColumnElement, exists, func
from sqlalchemy.orm import aliased

from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.surveys.record import Survey


def in_programme(programme: Programme) -> ColumnElement[bool]:
    """A SQL condition: the `Survey` is one of this programme's, voided or not.

    The patient is or was a member, and either the programme sent it, or it is of one of the
    programme's questionnaires and no other programme sent it. So those that staff entered, imported
    or sent by hand belong. A recheck is in the series of the survey that it checks.
    """
    own, other = aliased(Schedule), aliased(Schedule)

    def was_sent_by(schedule: type[Schedule]) -> ColumnElement[bool]:
        return func.substr(Survey.series, 1, func.length(schedule.id)) == schedule.id

    another_sent_it = exists().where(other.patient_id == Survey.patient_id, was_sent_by(other))
    is_asked = Survey.instrument_id.in_(programme.instrument_ids)
    return (
        exists()
        .where(own.patient_id == Survey.patient_id, own.programme_id == programme.id)
        .where(was_sent_by(own) | (is_asked & ~another_sent_it.correlate(Survey)))
        .correlate(Survey)
    )
