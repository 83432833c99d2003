"""The promises. Each check compares the ledger with the record, and yields what breaks it."""

from chaos.checks import alerts, answers, failures, operation, safety, texts, waits
from chaos.checks.excuses import LIMIT_SECONDS
from chaos.ledger import Ledger, Record

PROMISES = {
    "No text or acknowledged answer is lost": answers.lost,
    "No answer is doubled or stored under another question": answers.misplaced,
    "No answered question is asked again without cause": answers.asked_again,
    "Each finished survey is scored once, and rightly": answers.misscored,
    "Each due alert is opened once and notified": alerts.mishandled,
    f"Danger and HELP are answered within {LIMIT_SECONDS} s": safety.unanswered,
    f"No batch or lag holds up an alert for {safety.PROMPT_SECONDS} s": safety.held_up,
    "Each failure is noticed, even with no receipt": failures.unnoticed,
    "A daily cap holds invitations, and is reported once": failures.cap_mishandled,
    "Nothing is sent after STOP": texts.sent_after_stop,
    "No text is sent twice": texts.sent_twice,
    "Texts keep to the language, caregiver and name that staff saved": texts.misaddressed,
    f"Stranded work moves within {LIMIT_SECONDS} s": waits.stranded,
    "Poison blocks nothing, and no process dies by itself": operation.blocked,
    "Logs hold nothing private": operation.leaked,
}


def find_violations(ledger: Ledger, record: Record) -> dict[str, list[str]]:
    return {promise: list(check(ledger, record)) for promise, check in PROMISES.items()}
