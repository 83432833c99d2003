"""The live check's findings on how HELP, STOP and START were handled."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from betweenvisits.flows.reading import Intent
from betweenvisits.workers.doctor.findings import Finding, failed, ok, warning

Route = Literal["webhook", "log", "nowhere"]

KEYWORDS = {"HELP": Intent.HELP, "STOP": Intent.OPT_OUT, "START": Intent.OPT_IN}
_SET_REPLY = "Set one under Opt-Out Management in the number's Messaging Service."
_EFFECT_IF_MISSED = {
    "HELP": "Staff will not see that a patient asked for help.",
    "STOP": "The clinic would learn of an opt-out only when Twilio refused a later text.",
    "START": "A patient who opts out could never come back.",
}


@dataclass(frozen=True)
class KeywordTrial:
    """What happened when the person texted one keyword."""

    word: str
    route: Route
    opt_out_type: str | None
    our_replies: list[str]
    texts_that_came: int
    """As the person counted them: Twilio's own replies need not be in its log."""

    @property
    def twilio_replied(self) -> bool:
        return self.texts_that_came > len(self.our_replies)


def judge_keyword(trial: KeywordTrial) -> Iterator[Finding]:
    yield _judge_route(trial)
    yield _judge_replies(trial)


def _judge_route(trial: KeywordTrial) -> Finding:
    if trial.route == "webhook":
        mark = f"OptOutType={trial.opt_out_type}" if trial.opt_out_type else "no OptOutType"
        return ok(f"It reached the webhook, with {mark}.")
    if trial.route == "log":
        return warning(
            "It skipped the webhook, but is in Twilio's log. We act on it from there, but later.",
            "If other texts skipped it too, run `betweenvisits doctor`.",
        )
    report = warning if trial.word == "HELP" else failed
    return report(
        f"It did not reach us in time, by the webhook or the log. {_EFFECT_IF_MISSED[trial.word]}",
        "If you did send it, run `betweenvisits doctor`. If that passes, turn on Advanced Opt-Out "
        "in the number's Messaging Service, which passes these words on.",
    )


def _judge_replies(trial: KeywordTrial) -> Finding:
    if trial.texts_that_came == 0 and trial.our_replies:
        return failed("We replied, but the phone got nothing.", "See Delivery, below.")
    if trial.texts_that_came == 0:
        return failed("The phone got no reply, and carriers expect one.", _SET_REPLY)
    who = "Twilio replied, and we did not."
    if trial.our_replies:
        ours = " ".join(" ".join(trial.our_replies).split())
        who = "Twilio replied, and so did we" if trial.twilio_replied else "We replied"
        who += f': "{ours}"'
    if trial.word == "HELP" and not trial.our_replies:
        return warning(
            f"{who} So the patient is not told by us to call 911 in an emergency.",
            f"Twilio's reply needs the clinic's phone number and that advice. {_SET_REPLY}",
        )
    if trial.word == "STOP" and trial.texts_that_came > 1:
        return warning(
            f"{who} The rules allow only one text after an opt-out.",
            "Check that you sent the word STOP alone. If so, ask Twilio which reply it sends.",
        )
    return ok(who)
