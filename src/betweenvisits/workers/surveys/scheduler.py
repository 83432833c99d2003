"""Starts the surveys that programmes call for, and records how each occurrence ended."""

import time
from collections.abc import Sequence

from betweenvisits.clinic.enrolment.pauses import end_due_pauses, pauses_due_to_end
from betweenvisits.clinic.programmes.due import SENDING, SETTLING, DueWork
from betweenvisits.clinic.results.recheck_sending import advance_recheck, rechecks_due
from betweenvisits.clinic.rosters.importing.steps import continue_abandoned_import
from betweenvisits.clinic.rosters.importing.uploads import forget_old_uploads, has_old_uploads
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services

BATCH = 50
# Running further ahead of the sender would gain nothing, and alerts would wait behind the flood.
USUAL_SURVEYS_A_SECOND = 200
# SQLite's other writers only poll for the lock, so they need a gap to find it free.
SHORTEST_PAUSE_SECONDS = 0.03


def start_due_surveys(services: Services) -> bool:
    """Handle a batch of due schedules and rechecks. Also end pauses, and tend roster imports."""
    clinic = services.clinic
    with clinic.read() as tx:
        due = [(work, work.find(tx, BATCH)) for work in (SENDING, SETTLING)]
        must_forget, must_resume = has_old_uploads(tx), bool(pauses_due_to_end(tx))
        rechecks = rechecks_due(tx, BATCH)
    if must_forget:
        with clinic.write() as tx:
            forget_old_uploads(tx)
    if must_resume:
        # First, so that a survey due on the day that a pause ends is sent.
        with clinic.write() as tx:
            end_due_pauses(tx)
    done = sum(
        _handle_schedules(clinic, work, schedule_ids) for work, schedule_ids in due if schedule_ids
    )
    done += sum(_advance_recheck(clinic, survey_id) for survey_id in rechecks)
    if done >= BATCH:
        pace = max(USUAL_SURVEYS_A_SECOND, services.settings.send_rate)
        time.sleep(max(BATCH / pace, SHORTEST_PAUSE_SECONDS))
    with isolated("continue an import"):
        done += continue_abandoned_import(clinic)
    return done > 0


def _advance_recheck(clinic: Clinic, survey_id: str) -> bool:
    with isolated(f"advance the recheck of survey {survey_id}"):
        with clinic.write() as tx:
            advance_recheck(tx, survey_id)
        return True
    return False


def _handle_schedules(clinic: Clinic, work: DueWork, schedule_ids: Sequence[str]) -> int:
    """Handle schedules in one transaction or, if that fails, singly. Set aside any that fails."""
    what = f"handle {len(schedule_ids)} schedules, starting with {schedule_ids[0]}"
    with isolated(what), clinic.write() as tx:
        return work.do(tx, schedule_ids)
    if len(schedule_ids) > 1:
        return sum(_handle_schedules(clinic, work, [schedule_id]) for schedule_id in schedule_ids)
    with clinic.write() as tx:
        work.set_aside(tx, schedule_ids[0])
    return 1
