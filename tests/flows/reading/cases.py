"""Questions to read replies against, and a short way to write the expected reading."""

import pytest

from betweenvisits.flows.reading import Choices, ExpectedNumber, Intent, read_reply


def choices(labels):
    return Choices(tuple(labels.split("|")))


# Common response scales. The questions that use them are in the instrument files.
QUESTIONS = {
    "difficulty": choices(
        "Without any difficulty|With a little difficulty|With some difficulty"
        "|With much difficulty|Unable to do"
    ),
    "amount": choices(
        "No difficulty at all|A little bit of difficulty|Some difficulty|A lot of difficulty"
        "|Can't do because of health"
    ),
    "limit": choices("Not at all|Very little|Somewhat|Quite a lot|Cannot do"),
    "limited": choices("Yes, limited a lot|Yes, limited a little|No, not limited at all"),
    "health": choices("Excellent|Very good|Good|Fair|Poor"),
    "change": choices(
        "Much better now than a year ago|Somewhat better now than a year ago|About the same"
        "|Somewhat worse now than one year ago|Much worse now than one year ago"
    ),
    "severity": choices("None|Very mild|Mild|Moderate|Severe|Very severe"),
    "extent": choices("Not at all|Slightly|Moderately|Quite a bit|Extremely"),
    "bit": choices("Not at all|A little bit|Somewhat|Quite a bit|Very much"),
    "time": choices(
        "All of the time|Most of the time|A good bit of the time|Some of the time"
        "|A little of the time|None of the time"
    ),
    "truth": choices("Definitely true|Mostly true|Don't know|Mostly false|Definitely false"),
    "often": choices("Never|Rarely|Sometimes|Usually|Always"),
    "yes_no": choices("Yes|No"),
    "days": choices("0 days|1-2 days|3-5 days|More than 5 days"),
    "place": choices("Back|Neck|Left knee|Right knee|Chest pain"),
    "si_no": choices("Sí|No"),
    "nivel": choices("Bajo|Medio|Alto|Muy alto"),
    "dificultad": choices(
        "Sin ninguna dificultad|Con un poco de dificultad|Con mucha dificultad|No puedo hacerlo"
    ),
    "dolor": ExpectedNumber(0, 100, 1, "Sin dolor", "El peor dolor", "¿Cuánto dolor tiene?"),
    "zero_to_ten": ExpectedNumber(0, 10, 0.5),
    "pain": ExpectedNumber(0, 10, 0.5, "No Pain", "Worst Pain", "How bad is your knee pain today?"),
    "overall": ExpectedNumber(0, 10, 0.5, "Very Well", "Very Poorly", "How are you getting on?"),
    "sleep_lost": ExpectedNumber(0, 10, 1, question="How much did pain interfere with your night?"),
    "weight": ExpectedNumber(50, 500, 0.1),
    "shift": ExpectedNumber(-5, 5, 1),
    "nothing": None,
}

QUESTION_TEXT = (
    "Elm Clinic: Can you water the garden?\n1 Without any difficulty\n2 With a little difficulty\n"
    "3 With some difficulty\n4 With much difficulty\n5 Unable to do\nReply STOP to quit"
)
SAFETY_TEXT = (
    "If you have chest pain or cannot breathe, call 911 now. If you think of suicide, call 988. "
    "We have told your care team."
)


def in_short(correction):
    """As in "change2=4" for a sure correction of question 2, or "change?=4" for an unsure one."""
    return (
        f"change{'' if correction.is_sure else '?'}{correction.question or ''}={correction.words}"
    )


def read(text, question="difficulty", recent_texts=(SAFETY_TEXT, QUESTION_TEXT)):
    """The reading in short: the choice or the intent, then "urgent" or "staff" if so."""
    reading = read_reply(text, QUESTIONS[question], recent_texts=recent_texts)
    assert (reading.choice is not None) == (reading.intent is Intent.ANSWER)
    outcome = f"{reading.choice:g}" if reading.intent is Intent.ANSWER else reading.intent.value
    if reading.correction:
        outcome = in_short(reading.correction)
    if reading.urgent:
        assert reading.for_staff
        return f"{outcome} urgent"
    return f"{outcome} staff" if reading.for_staff else outcome


def each(texts):
    """Runs a test for each text. They are set apart by " | " or a new line."""
    rows = [text for line in texts.strip().splitlines() for text in line.strip().split(" | ")]
    return pytest.mark.parametrize("text", [text.replace("\\n", "\n") for text in rows])
