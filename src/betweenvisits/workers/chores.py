"""The list of chores: the tasks that a worker repeats on a timer."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from betweenvisits.clinic.reports.cohorts.stored import TallyKeeper
from betweenvisits.clinic.storage.idempotency import forget_old_keys
from betweenvisits.clinic.sync.recording.turns import forget_old_turns
from betweenvisits.workers.incoming import answer_checks, catch_up, deferred_texts
from betweenvisits.workers.notifications import notifier
from betweenvisits.workers.outgoing import lookups
from betweenvisits.workers.outgoing.sender import Sender
from betweenvisits.workers.services import Services
from betweenvisits.workers.surveys import jobs, scheduler
from betweenvisits.workers.sync import dispatcher, eraser, opening_hours


@dataclass(frozen=True)
class Chore:
    name: str
    run: Callable[[], bool]
    """Does one batch, and returns whether there may be more."""
    every_seconds: float
    wakes_on_new_work: bool = False


def chores(services: Services, sender: Sender) -> list[Chore]:
    """List every chore. Each is safe in many workers at once, and after a crash at any point."""

    def chore(run: Callable[[Services], bool], seconds: float, *, wakes: bool = False) -> Chore:
        return Chore(run.__name__, partial(run, services), seconds, wakes)

    return [
        chore(catch_up.catch_up_when_due, 1),
        chore(deferred_texts.apply_deferred_texts, 1, wakes=True),
        chore(answer_checks.check_new_answers, 0.5, wakes=True),
        chore(answer_checks.check_older_answers, 15),
        chore(scheduler.start_due_surveys, 2, wakes=True),
        chore(dispatcher.dispatch_instructions, 1, wakes=True),
        chore(dispatcher.wake_conversations, 2),
        Chore("send_due", sender.send_due, 0.5, wakes_on_new_work=True),
        chore(notifier.send_notifications, 2, wakes=True),
        chore(notifier.bring_back_alerts, 5),
        chore(notifier.escalate_alerts, 5),
        chore(opening_hours.share_opening_hours, 5),
        chore(share_settings, 2),
        chore(lookups.look_up_unsettled, 2),
        chore(jobs.requeue_stranded_scoring, 1),
        chore(eraser.finish_erasures, 2),
        Chore("count_large_programmes", TallyKeeper(services.clinic).step, 0.2),
        chore(tidy, 600),
    ]


def share_settings(services: Services) -> bool:
    """Mend Redis's copy of the saved settings, if it was lost or a save could not reach it."""
    services.conversations.share_settings()
    return False


def tidy(services: Services) -> bool:
    """Delete old idempotency keys, and the old rows that mark turns as already recorded."""
    with services.clinic.write() as tx:
        return any([forget_old_turns(tx), forget_old_keys(tx)])
