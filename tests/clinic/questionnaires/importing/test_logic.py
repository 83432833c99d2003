"""Imported conditions and totals give what independent evaluators give, blanks included."""

import csv
import itertools
import json
import random

import pytest

from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import ImportOptions, read_form
from betweenvisits.scoring.items import WRITTEN, choice_of_several
from betweenvisits.scoring.scores import score
from tests.clinic.questionnaires.importing.evaluators import fhirpath, redcap
from tests.clinic.questionnaires.importing.support import (
    CORE,
    choice,
    dictionary,
    expression,
    field,
    questionnaire,
    read,
    reasons,
)
from tests.reference import shared_file

# The codes are not the positions, and `b` is asked of only some.
FIELDS = (
    field("a", choices="2, Often | 1, Sometimes | 0, Never"),
    field("b", when="[a] <> '0'"),
    field("n", "text", check="integer", min=0, max=3),
    field("c", "checkbox", "x, Knee | 5, Hip"),
)


def every_record():
    """Each as REDCap would hold it, and as our answers."""
    for a, b, n, ticks in itertools.product("210 ", "012 ", "03 ", ((), (1,), (1, 2))):
        record = {"a": a.strip(), "b": b.strip(), "n": n.strip(), "c": {"x5"[t - 1] for t in ticks}}
        answers = {
            "a": "210".find(a) + 1 or None,
            "b": "012".find(b) + 1 or None,
            "n": int(n) if n.strip() else None,
            "c": choice_of_several(ticks) if ticks else None,
        }
        if a == "0":
            record["b"] = ""
            del answers["b"]
        yield record, answers


@pytest.mark.parametrize(
    "logic",
    [
        "[a] = '1'",
        "[b] <> 1",
        "[b] != ''",
        "[n] <> 3",
        "[n] < 3",
        "2 <= [n]",
        '[a] = "2" or [b] = 1 AND [n] = 0',
        "([a] = 2 or [b] = 1) and [n] = ''",
        "[c(x)] = '1' and [c(5)] = 0",
        "[a] + [b] < 2",
        "sum([a], [b], [n]) <= 2",
        "sum([a], [b]) <> 2",
        "[a] + [n] = ''",
        "[c(x)] + [c(5)] < 2",
        "if([c(x)] = 1, 2, 0) + [c(5)] = 2",
        "if([a] = 1, [b], [n]) > 0",
    ],
)
def test_redcap_conditions(logic):
    instrument = read(dictionary(*FIELDS, field("last", when=logic))).instrument
    for record, answers in every_record():
        is_asked = instrument.item("last") in instrument.branch(answers).asked
        assert is_asked == redcap(logic, record), record


@pytest.mark.parametrize(
    "formula",
    [
        "[a] + [b] + [n]",
        "sum([a], [b], [n])",
        "sum([b])",
        "mean([a], [b])",
        "round(([a] + [n]) / 3, 1)",
        "sum([a], [n]) * 4",
        "if([a] <> '' and [n] <> '', sum([a], [n]), '')",
        "sum([a], (2 - [b]), [n])",
        "mean(2 - [a], [b])",
        "sum(if([a] = 0, 3, [a]), [n])",
        "round(([a] + [a] - 1) / 3, 1)",
    ],
)
def test_redcap_totals(formula):
    instrument = read(dictionary(*FIELDS, field("t", "calc", formula))).instrument
    for record, answers in every_record():
        ours = score(instrument, answers).get("t")
        assert (ours and ours.value) == pytest.approx(redcap(formula, record)), record


@pytest.mark.parametrize(
    ("formula", "ends", "is_stricter"),
    [
        ("[a] + 2 - [b]", (0, 4), False),
        ("(1 - sum([a], [b]) / 2 / 2) * 100", (0, 100), True),
        ("round(mean([a] + 1, [b]) / 3, 2)", (0.17, 0.83), True),
        ("if([a] = 1, 0, 1) + [b]", (0, 3), True),
    ],
)
def test_a_rescaled_total_needs_every_answer(formula, ends, is_stricter):
    reading = read(dictionary(FIELDS[0], field("b"), field("t", "calc", formula)))
    (scale,) = reading.instrument.scales
    assert ((scale.low, scale.high), "t" in reasons(reading)) == (ends, is_stricter)
    for a, b in itertools.product(range(3), repeat=2):
        ours = score(reading.instrument, {"a": 3 - a, "b": b + 1})["t"].value
        assert ours == pytest.approx(redcap(formula, {"a": str(a), "b": str(b)}))
    assert score(reading.instrument, {"a": 1, "b": None}) == {}


def test_a_reversed_item_keeps_its_codes_and_has_no_score_of_its_own():
    def reading_of(step):
        steps = field("r", "calc", step), field("t", "calc", "[a] + [r]")
        return read(dictionary(field("a"), field("b"), *steps, field("last", when="[t] > 3")))

    reading = reading_of("2 - [b]")
    assert [scale.recodes for scale in reading.instrument.scales] == [{"b": (2, 1, 0)}]
    assert [option.value for option in reading.instrument.item("b").options] == [0, 1, 2]
    assert "other points" in reasons(reading)["last"]
    turned, plain = (score(r.instrument, {"a": 1, "b": 2}) for r in (reading, reading_of("[b]")))
    assert turned["t"].metric != plain["t"].metric


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("[a] * [b]", "more than a sum"),
        ("[a] / [n] ^ 2", "more than a sum"),
        ("[a] + [b] + 1", "more than a sum"),
        ("[n] + [n]", "twice"),
        ("[a] + (3 - [n])", "more than a sum"),
        ("[n] + sum([a], [b])", "treat blanks differently"),
        ("if([n] = 0, [a] + [b], '')", "only for some answers"),
        ("[a] + [elsewhere]", "not in this form"),
        ("[visit_1][a] + [b]", "outside this form"),
        ("[t] + 1", "depends on itself"),
        ("datediff([a], 'today', 'y')", "datediff()"),
        ("__import__('os')", "which we do not have"),
        ("(" * 500 + "[a]" + ")" * 500, "too deeply nested"),
    ],
    ids=lambda each: each[:20],
)
def test_a_total_that_would_differ_is_listed_and_not_guessed(formula, reason):
    reading = read(dictionary(*FIELDS, field("t", "calc", formula)))
    assert reading.instrument.scales == ()
    assert reason in reasons(reading)["t"]


def test_a_total_of_totals_and_a_condition_through_one():
    instrument = read(
        dictionary(
            *FIELDS,
            field("s", "calc", "sum([a], [b])"),
            field("r", "calc", "sum([n])"),
            field("t", "calc", "[s] + [r]"),
            field("last", when="[s] >= 3"),
        )
    ).instrument
    assert score(instrument, {"a": 1, "b": None, "n": 3})["t"].value == 5
    assert instrument.item("last").show_if.content() == {"sum_of": ["a", "b"], "at_least": 3}


def test_a_question_goes_with_its_condition_and_takes_what_depends_on_it():
    content = dictionary(
        field("a"),
        field("b", when="[age] > 65"),
        field("c", when="[b] = 1"),
        field("t", "calc", "[a] + [b]"),
    )
    assert list(reasons(read(content))) == ["b", "c", "t"]
    overridden = read(content, ask_everyone=["b"])
    assert [item.show_if is None for item in overridden.instrument.items] == [True, True, False]
    assert overridden.instrument.scales[0].items == ("a", "b")


def answer(link_id):
    return f"%resource.item.where(linkId = '{link_id}').answer"


def weight(link_id):
    return f"{answer(link_id)}.valueCoding.extension('{CORE}ordinalValue').valueDecimal"


def looked_up(link_id):
    return (
        f"%questionnaire.item.where(linkId = '{link_id}').answerOption.where(valueCoding.code = "
        f"{answer(link_id)}.valueCoding.code).valueCoding.extension"
        f".where(url = '{CORE}ordinalValue').valueDecimal"
    )


VARIABLES = [("a", looked_up("a")), ("b", looked_up("b"))]


def fhir_cases(last):
    items = [choice("a", (3, 1, 0)), choice("b"), {"linkId": "n", "type": "integer", "text": "N?"}]
    variables = [expression("variable", text, name=name) for name, text in VARIABLES]
    content = questionnaire(*items, last, extension=variables)
    instrument, chance = read(content).instrument, random.Random(1)
    for _ in range(10):
        ours = {name: chance.choice([None, 1, 2, 3]) for name in "abn"}
        theirs = {
            i["linkId"]: (n := ours[i["linkId"]]) and [i["answerOption"][n - 1]] for i in items[:2]
        }
        theirs["n"] = ours["n"] and [{"valueInteger": ours["n"]}]
        yield instrument, ours, json.loads(content), theirs


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        f"{weight('a')} + {weight('b')} + {answer('n')}.value",
        "iif(%a.exists() or %b.exists(), iif(%a.exists(), %a, 0) + iif(%b.exists(), %b, 0), {})",
        "(%a + %b) / 2",
    ],
    ids=["plus", "passing over blanks", "halved"],
)
def test_fhir_totals(text):
    total = {"linkId": "t", "type": "decimal", "extension": [expression("calculated", text)]}
    for instrument, ours, form, theirs in fhir_cases(total):
        found = score(instrument, ours).get("t")
        assert (found and found.value) == fhirpath(text, form, theirs, VARIABLES), ours


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        f"{answer('a')}.valueCoding.code != 'c1'",
        f"(%a + %b > 1).not() or {answer('n')}.empty()",
        f"{answer('n')}.value != 2 and %b < 2",
        f"{answer('a')}.value.where(code = 'c1').exists()",
    ],
    ids=["unequal", "not", "number", "chosen"],
)
def test_fhir_expressions_as_conditions(text):
    last = choice("last", extension=[expression("enableWhen", text)])
    for instrument, ours, form, theirs in fhir_cases(last):
        is_asked = instrument.item("last") in instrument.branch(ours).asked
        assert is_asked == bool(fhirpath(text, form, theirs, VARIABLES)), ours


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("%resource.repeat(item).answer.value.weight().sum()", ("q1", "q2", "q10")),
        ("%resource.item.where(linkId in ('q1' | 'q2')).answer.ordinal().sum()", ("q1", "q2")),
        (
            "%resource.item.where(linkId.matches('^q([2-9]|10)$')).answer.weight().sum()",
            ("q2", "q10"),
        ),
        ("%resource.item.where(linkId.matches('.*[01]$')).answer.weight().sum()", ("q1", "q10")),
        ("%resource.item.where(linkId.matches('q1')).answer.weight().sum()", ("q1", "q10")),
        (f"({weight('q1')} | {weight('q2')}).sum()", None),  # A union drops equal values.
        ("%resource.item.where(linkId.matches('(q+)+')).answer.weight().sum()", None),
    ],
)
def test_fhir_sums_over_several_items(text, items):
    total = {"linkId": "t", "type": "decimal", "extension": [expression("calculated", text)]}
    scales = read(questionnaire(choice("q1"), choice("q2"), choice("q10"), total)).instrument.scales
    assert [scale.items for scale in scales] == ([items] if items else [])


@pytest.mark.parametrize(
    ("operator", "wanted", "asked_after"),
    [
        ("exists", {"answerBoolean": False}, [None]),
        ("=", {"answerInteger": 2}, [2]),
        ("!=", {"answerInteger": 2}, [None, 1, 3]),
        (">", {"answerInteger": 2}, [3]),
        (">=", {"answerInteger": 2}, [2, 3]),
        ("<", {"answerDecimal": 2.5}, [1, 2]),
        ("<=", {"answerInteger": 1}, [1]),
    ],
)
def test_enable_when_on_a_group_reaches_its_items(operator, wanted, asked_after):
    when = [{"question": "n", "operator": operator} | wanted]
    group = {"linkId": "g", "type": "group", "enableWhen": when, "item": [choice("a")]}
    number = {"linkId": "n", "type": "integer", "text": "N?"}
    instrument = read(questionnaire(number, group)).instrument
    assert [n for n in (None, 1, 2, 3) if instrument.next_item({"n": n})] == asked_after


def random_answer(item, codes, chance):
    """Our choice, and what REDCap would hold."""
    if chance.random() < 0.15:
        return None, ""
    if item.choose_all:
        ticked = [n for n in range(1, len(codes) + 1) if chance.random() < 0.5]
        return choice_of_several(ticked), {codes[n - 1] for n in ticked}
    if item.options:
        number = chance.randint(1, len(item.options))
        return number, (*codes, "")[number - 1]
    if item.free_text:
        return WRITTEN, "words"
    number = chance.randint(int(item.number_range.low), int(item.number_range.low) + 3)
    return number, str(number)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["bridge2ai.csv", "ccc19.csv", "hbn_sample.csv", "radar_en.csv"])
def test_public_dictionaries_branch_and_add_up_as_redcap_would(name):
    path, chance, checked = shared_file(f"questionnaires/{name}"), random.Random(1), 0
    with path.open(encoding="utf-8-sig", newline="") as stream:
        rows = {row[0]: row for row in csv.reader(stream)}
    file = open_forms(path.read_bytes())
    calculating = {row[1] for row in rows.values() if row[3] == "calc"}
    branching = sorted({row[1] for row in list(rows.values())[1:] if row[11]})
    for form in sorted({*calculating, *branching[::4]}):
        reading = read_form(file, ImportOptions(id="public", form=form))
        for _ in range(5 if reading.instrument else 0):
            record, answers = {}, {}
            for field_name, item in reading.converted.items.items():
                row = rows[field_name]
                is_asked = not item.show_if or reading.instrument.holds(item.show_if, answers)
                assert is_asked == (not row[11] or redcap(row[11], record)), field_name
                checked += bool(row[11])
                if is_asked:
                    codes = offered_codes(row)
                    answers[item.id], record[field_name] = random_answer(item, codes, chance)
            scores = score(reading.instrument, answers)
            for gap in (each for each in reading.gaps if "a step in" in each.reason):
                found = redcap(rows[gap.field][5], record)
                record[gap.field] = "" if found is None else found
            for field_name, scale in reading.converted.scales.items():
                ours = scores.get(scale.id)
                assert (ours and ours.value) == redcap(rows[field_name][5], record), field_name
    assert checked


def offered_codes(row):
    hidden = row[17].partition("@HIDECHOICE")[2].replace('"', "'").split("'")[1:2]
    codes = [each.split(",")[0].strip() for each in (row[5] or "1|0").split("|")]
    return [code for code in codes if code not in "".join(hidden).replace(" ", "").split(",")]
