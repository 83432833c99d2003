"""What Twilio does by itself about STOP, START and HELP."""

from dataclasses import dataclass

from betweenvisits.demo.standins.twilio.account import Account

STOP_WORDS = {"STOP", "STOPALL", "UNSUBSCRIBE", "CANCEL", "END", "QUIT", "REVOKE", "OPTOUT"}
START_WORDS = {"START", "UNSTOP", "YES"}
HELP_WORDS = {"HELP", "INFO"}

STOP_REPLY = "You are unsubscribed and will get no more texts from this number. START undoes this."
START_REPLY = "You are subscribed to texts from this number again. Reply STOP to unsubscribe."
HELP_REPLY = "Reply STOP to unsubscribe. Message and data rates may apply."


@dataclass(frozen=True)
class KeywordHandling:
    answer: str | None = None
    opt_out_type: str | None = None
    reaches_webhook: bool = True


def obey_keyword(
    account: Account, opted_out: set[str], phone: str, to: str, body: str
) -> KeywordHandling:
    """Update `opted_out`, and say what else becomes of the text."""
    is_bare_short_code = not (to.startswith("+") or account.service_sid)
    if is_bare_short_code:
        return KeywordHandling()
    word, was_out, advanced = body.strip().upper(), phone in opted_out, account.advanced_opt_out
    if word in STOP_WORDS:
        opted_out.add(phone)
        kind, answer = "STOP", None if was_out else STOP_REPLY
    elif word in START_WORDS:
        opted_out.discard(phone)
        # Twilio's guide suggests that Advanced Opt-Out takes even a subscriber's YES for a START.
        kind, answer = "START", START_REPLY if was_out or advanced else None
    elif word in HELP_WORDS:
        kind, answer = "HELP", None if was_out else HELP_REPLY
    else:
        return KeywordHandling()
    if advanced:
        return KeywordHandling(answer, opt_out_type=kind)
    return KeywordHandling(answer, reaches_webhook=kind != "HELP" or account.help_reaches_webhook)
