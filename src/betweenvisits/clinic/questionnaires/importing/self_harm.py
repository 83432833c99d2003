"""Finding the questions that ask about self-harm, and the answers that should alert."""

import re
import unicodedata
from dataclasses import dataclass

from betweenvisits.errors import Invalid
from betweenvisits.scoring.advice import AnswerAlert
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.items import Item

OFF, EVERY_ANSWER = "off", "all"

# The ninth item of the PHQ-9 (in LOINC's panel 44249-1), and the C-SSRS screener (panel 93373-9).
_LOINC_CODES = {
    "44260-8", "93246-7", "93247-5", "93248-3", "93249-1", "93250-9", "93267-3", "93269-9"
}  # fmt: skip
# A longer stem is an introduction, which may mention a crisis line.
_LONGEST_TELLING_STEM = 160
_SELF = r"(?:your|my|him|her|them|one|him/her|him or her) ?sel(?:f|ves)"
_ABOUT_SELF_HARM = re.compile(
    "|".join(
        (
            r"sui[cz]id|\bzelfmoord|\bselvmord",
            rf"\b(?:hurt|harm|kill|cut|burn|injur|hang|poison)\w* (?:{_SELF}|self\b(?!-))",
            r"\bself[- ]?(?:harm|injur|mutilat|inflict)",
            rf"\b(?:harm|injury) to {_SELF}",
            r"\bbetter off (?:dead|without (?:me|you)\b|if \w+ (?:were|was) dead)",
            r"\b(?:wish|want|rather)\w* (?:\w+ ){0,3}(?:dead|die|not wake up)\b",
            r"\b(?:end|take|taking|took)\w* (?:your|my|his|her|their) (?:own )?li(?:fe|ves)\b",
            r"\bend\w* it all\b|\bworth living|\blife \w+(?: not|n't) worthwhile",
            r"\bno (?:reason|point) (?:to|for|in) (?:live|living)\b|\bbetter if \w+ \w+ dead",
            r"\b(?:wish|want|desire)\w* (?:[\w']+ ){0,3}(?:alive|to live)(?: any ?more)?\W*$",
            r"\b(?:thoughts?|think\w*) (?:of|about) (?:taking an )?overdos|\boverdos\w+ on purpose",
            r"\bintent\w* (?:of acting|to act) on|\bhow you might do (?:this|it)\b",
            r"\b(?:thoughts?|think\w*) (?:of|about) (?:your |my )?(?:own )?(?:death|dying)",
            r"\b(?:hacer|causar|hecho|provocar)(?:se|me|te)? (?:\w+ )?dano|\bautolesi",
            r"\b(?:lastimar|herir|matar|lesionar|danar|cortar)(?:se|me|te)\b",
            r"\bquitar(?:se|me|te) la vida|\b(?:acabar|terminar) con (?:su|mi|tu) (?:propia )?vida",
            r"\b(?:mejor|dese\w+|quisiera|preferiria) (?:\w+ ){0,2}(?:muert[oa]|morir)",
            r"\bganas de morir|\bno (?:vale|merece) la pena vivir|\bpensamientos de muerte",
            r"\bselbst(?:mord|totung|verletz|schadig)|\blieber tot\b|\btot zu sein|\btodeswunsch",
            r"\b(?:sich|mir|dir) (?:\w+ ){0,2}(?:leid|etwas|schaden) (?:an|zu)(?:zu)?(?:tun|fug)",
            r"\b(?:sich|mich|dich) (?:selbst |absichtlich )+(?:zu )?(?:verletz|toten)",
            r"\bum(?:zu)?bringen|\bdas leben (?:zu )?nehmen|\bnicht mehr leben|\bnicht lebenswert",
            r"\bleben (?:ein ende|zu beenden)|\bmieux mourir|\b(?:vous|me) faire du mal",
        )
    )
)
# Harm by accident, or to someone else, and others' deaths.
_ABOUT_SOMETHING_ELSE = re.compile(
    r"\b(?:accidentally|by accident|in a fall|when you fell|if i exercise|family history"
    r"|accidentalmente|las unas)\b"
)
# To these, "No" may be the answer that should alert.
_TURNED_AROUND = re.compile(
    r"\b(?:never|nunca|nie|safe|resist\w*|control\w*|able to|can (?:you )?(?:stop|keep)"
    r"|free (?:of|from)|(?<!not )(?<!n't )(?:worth living|want\w* to be alive)"
    r"|(?<!no reason )to live)\b"
)
_DENIAL = re.compile(
    r"(?:not at all|not true|at no time|did not apply|never|none|no|false|absent|not present"
    r"|i (?:do not|don't|have not|haven't|never)|nunca|ningun\w*"
    r"|nada|para nada|en absoluto|jamas|falso"
    r"|uberhaupt nicht|gar nicht|nein|nie|niemals|kein\w*"
    r"|ich denke nicht|non|jamais|nee|nej|nao)\b"
)
# As in "No answer", and "No, but I have thought about it".
_NOT_QUITE = re.compile(
    r"\b(?:but|only|plans?|longer|pero|aber|know|sure|answer|say|remember|respon\w+|contest\w+"
    r"|no (?:lo )?se|sabe|segur[oa]|angabe)\b"
)


@dataclass(frozen=True)
class SelfHarmQuestion:
    item: Item
    setting: str
    """`OFF`, `EVERY_ANSWER`, or the numbers of the options that raise no alert, with commas."""
    is_unclear: bool = False
    """Nothing shows which answer denies it, and nobody has said."""

    @property
    def alert(self) -> AnswerAlert | None:
        item = self.item
        if self.setting == OFF:
            return None
        if self.setting == EVERY_ANSWER and not item.choose_all:
            when = Condition(item=item.id, answered=True)
        elif item.number_range:
            when = Condition(item=item.id, above=item.number_range.low)
        else:
            numbers = range(1, len(item.options) + 1)
            alerting = tuple(n for n in numbers if str(n) not in self.setting.split(","))
            when = Condition(item=item.id, chose=alerting)
        return AnswerAlert(when=when, urgent=True)

    @property
    def settings(self) -> dict[str, str]:
        """Each setting that staff can choose, in words."""
        item = self.item
        labels = [option.label for option in item.options]
        if item.number_range:
            labels = [f"{item.number_range.low:g}"]
        denials = {str(n): f'"{label}"' for n, label in enumerate(labels, start=1)}
        found = {key: f"Urgent alert unless {each}" for key, each in denials.items()}
        if "," in self.setting:
            alerting = (each for key, each in denials.items() if key not in self.setting.split(","))
            found = {self.setting: f"Urgent alert on {', '.join(alerting)}"} | found
        return found | {EVERY_ANSWER: "Urgent alert on every answer", OFF: "No alert"}

    def set_to(self, setting: str) -> "SelfHarmQuestion":
        if setting not in self.settings:
            known = ", ".join(self.settings)
            raise Invalid(
                f"The alert on {self.item.id} must be one of: {known}.", field="self_harm"
            )
        return SelfHarmQuestion(self.item, setting)


def mentions_self_harm(text: str) -> bool:
    folded = _folded(text)
    return bool(_ABOUT_SELF_HARM.search(folded)) and not _ABOUT_SOMETHING_ELSE.search(folded)


def as_self_harm_question(item: Item) -> SelfHarmQuestion | None:
    versions = [item, *map(item.in_language, item.translations)]
    is_asked = item.loinc in _LOINC_CODES or any(
        mentions_self_harm(
            each.prompt if len(each.stem or "") <= _LONGEST_TELLING_STEM else each.text
        )
        for each in versions
    )
    numbers = range(1, len(item.options) + 1)
    labels = {n: [each.options[n - 1].label for each in versions] for n in numbers}
    naming = [n for n in numbers if any(map(mentions_self_harm, labels[n]))]
    denying = [n for n in numbers if any(map(_denies, labels[n]))]
    is_graded = item.kind == "choice" and (len(naming) > 1 or set(naming) & set(denying))
    if not (is_asked or is_graded):
        # A list of problems, of which self-harm is one.
        harmless = ",".join(str(n) for n in numbers if n not in naming)
        return SelfHarmQuestion(item, harmless or EVERY_ANSWER) if naming else None
    if not is_graded and _TURNED_AROUND.search(_folded(item.text)):
        return SelfHarmQuestion(item, EVERY_ANSWER, is_unclear=True)
    if len(denying) == 1:
        return SelfHarmQuestion(item, str(denying[0]))
    if item.number_range and item.number_range.low == 0 and not item.number_range.low_label:
        return SelfHarmQuestion(item, "1")
    if item.number_range and _denies(item.number_range.low_label):
        return SelfHarmQuestion(item, "1")
    return SelfHarmQuestion(item, EVERY_ANSWER, is_unclear=True)


def _denies(label: str) -> bool:
    words = re.sub(r"^[^a-z]+", "", _folded(label))
    return bool(_DENIAL.match(words)) and not _NOT_QUITE.search(words)


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(each for each in letters if not unicodedata.combining(each))
