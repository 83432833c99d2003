"""Twilio as its docs and its users describe it: slow, late, forgetful and limited."""

import time
from collections.abc import Iterator

from betweenvisits.demo.standins.twilio import TwilioMessage
from chaos.carrier import PASSING_ERRORS, Aim
from chaos.habits import DANGER_TEXT, STOP_TEXTS
from chaos.ledger import NURSE, Lag
from chaos.pace import pause, wait_until
from chaos.trial import Trial

TOLL_FREE_RATE = 3
BATCH_SECONDS = 50
PHONE_OFF = 30003


def batch(trial: Trial) -> Iterator[None]:
    """The number sends no faster than BV_SEND_RATE's default, and invitations would fill that."""
    trial.site.twilio.faults.segments_per_second = TOLL_FREE_RATE
    yield
    pause(BATCH_SECONDS)


def daily_cap(trial: Trial) -> Iterator[None]:
    """It is reached part way through the batch, by the carrier of those who never answer."""
    faults = trial.site.twilio.faults
    faults.daily_cap_covers = _silent_phones(trial).__contains__
    yield
    pause(BATCH_SECONDS)
    faults.daily_cap = 0
    # Long enough to see whether invitations go on being sent.
    pause(20)


def stalled_queue(trial: Trial) -> Iterator[None]:
    """Questions wait at Twilio for longer than patients do before they answer again."""
    twilio = trial.site.twilio
    twilio.faults.segments_per_second = 20
    yield
    for _ in range(1 if trial.is_short else 4):
        pause(trial.random.uniform(8, 12))
        began_at = time.time()
        twilio.hold_queue()
        pause(14)
        twilio.release_queue()
        trial.ledger.stalls.append((began_at, time.time()))
        trial.carrier.injected["stalls"] += 1


def lagging_list(trial: Trial) -> Iterator[None]:
    """The list is behind just when it is needed. It catches up, but for one text of danger."""
    seconds, lasts, straggles = (40, 40, 80) if trial.is_short else (90, 120, 200)
    lag = trial.ledger.lag = Lag(seconds)
    faults, inject = trial.site.twilio.faults, trial.carrier.injecting
    unlucky = _unlucky(trial)
    # These never write back, so with no receipt only the list can show that a text left.
    silent = sorted(_silent_phones(trial))

    def is_vital(phone: str, body: str) -> bool:
        return unlucky(phone, body) and body in (DANGER_TEXT, *STOP_TEXTS)

    def lag_of(text: TwilioMessage) -> float:
        if not lag.stragglers and is_vital(text.phone, text.body) and text.body == DANGER_TEXT:
            lag.stragglers[text.sid] = straggles
        return lag.stragglers.get(text.sid, 0)

    faults.list_lag, faults.decide_list_lag = seconds, lag_of
    with (
        inject("webhooks dropped", aim=is_vital),
        inject("webhooks dropped", "replies lost", chance=0.05, aim=unlucky),
        inject("webhooks delayed", chance=0.2, aim=lambda *t: unlucky(*t) and not is_vital(*t)),
        inject("sends made but unanswered", aim=_at(*silent[::2])),
        inject("sends cut off", aim=_at(*silent[1::2])),
        inject("sends made but unanswered", "sends cut off", chance=0.4, aim=_at(NURSE)),
        inject("receipts dropped", aim=_at(*silent, NURSE)),
    ):
        yield
        pause(lasts)
    faults.list_lag, lag.ended_at = 0, time.time()


def lost_receipts(trial: Trial) -> Iterator[None]:
    """Some of everyone's, and all of those that say that an invitation met a phone that was off."""
    silent, inject = _silent_phones(trial), trial.carrier.injecting
    for phone in silent:
        trial.site.twilio.faults.undeliverable(phone, PHONE_OFF)
    with (
        inject("receipts dropped", aim=_at(*silent)),
        inject("receipts dropped", chance=0.2, aim=_unlucky(trial, but_for_danger=True)),
    ):
        yield
        _wait_for_everyone(trial)


def passing_errors(trial: Trial) -> Iterator[None]:
    """Each safety reply fails once, with an error that passes by itself."""
    with trial.carrier.injecting(*PASSING_ERRORS, aim=lambda _, body: body == DANGER_TEXT):
        yield
        _wait_for_everyone(trial)


def clock_ahead(trial: Trial) -> Iterator[None]:
    """By Twilio's clock, a text whose webhook came late seems to follow the next question."""
    trial.site.twilio.faults.clock_skew = 40
    unlucky = _unlucky(trial, but_for_danger=True)
    with trial.carrier.injecting("webhooks delayed", chance=0.3, aim=unlucky):
        yield
        _wait_for_everyone(trial)


def clock_behind(trial: Trial) -> Iterator[None]:
    """By Twilio's clock, an answer seems to come before its question."""
    trial.site.twilio.faults.clock_skew = -8
    yield


def advanced_opt_out(trial: Trial) -> Iterator[None]:
    trial.site.twilio.advanced_opt_out = True
    yield


def _silent_phones(trial: Trial) -> set[str]:
    return {story.phone for story in trial.ledger.stories if story.is_silent}


def _at(*phones: str) -> Aim:
    return lambda phone, _: phone in phones


def _unlucky(trial: Trial, but_for_danger: bool = False) -> Aim:
    """One patient in four is spared, to show that others' faults cost them nothing."""
    phones = {story.phone for n, story in enumerate(trial.ledger.stories) if n % 4 != 3}
    return lambda phone, body: phone in phones and not (but_for_danger and body == DANGER_TEXT)


def _wait_for_everyone(trial: Trial) -> None:
    wait_until(lambda: trial.is_quiet, 60 if trial.is_short else 180, every=1)
