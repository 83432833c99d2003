"""The promises. Each check compares the ledger with the record, and yields what breaks it."""

from chaos.checks import alerts, answers, operation, texts, waits
from chaos.ledger import Ledger, Record

PROMISES = {
    "No text or acknowledged answer is lost": answers.lost,
    "No answer is doubled or stored under another question": answers.misplaced,
    "Each finished survey is scored once, and rightly": answers.misscored,
    "Each due alert is opened once and notified": alerts.mishandled,
    "Nothing is sent after STOP": texts.sent_after_stop,
    "No text is sent twice": texts.sent_twice,
    f"Stranded work moves within {waits.LIMIT_SECONDS} s": waits.stranded,
    "Poison blocks nothing, and no process dies by itself": operation.blocked,
    "Logs hold nothing private": operation.leaked,
}


def find_violations(ledger: Ledger, record: Record) -> dict[str, list[str]]:
    return {promise: list(check(ledger, record)) for promise, check in PROMISES.items()}
