"""The builder's edits, which are pure: a draft and a form's details give a draft."""

import pytest

from betweenvisits.clinic.questionnaires.building import questions, totals, translations
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.drafts import OpenDraft
from betweenvisits.clinic.questionnaires.building.review import consequences
from betweenvisits.clinic.questionnaires.building.typed import id_from
from betweenvisits.clinic.questionnaires.costs import CostedText
from betweenvisits.clinic.questionnaires.documents import editable_document
from betweenvisits.errors import Refusal
from betweenvisits.scoring.files import build_instrument
from betweenvisits.scoring.scores import score
from tests.scoring.builders import GARDEN, SYMPTOMS, packaged, parsed

ORIGINAL = parsed(SYMPTOMS, "symptoms")
DRAFT = InstrumentDraft.of(ORIGINAL)
NESTED = InstrumentDraft.of(
    parsed(
        SYMPTOMS.replace(
            '{ item = "how_sore", above = 2 }',
            '{ none_of = [{ item = "sore", chose = [2] }, { sum_of = ["how_sore"], below = 3 }] }',
        )
    )
)
RAND = InstrumentDraft.of(packaged("rand36"))


def edited(draft, item_id, options=None, **changes):
    """`options` turns the list of (key, row) pairs into a new one."""
    form = questions.details_of(draft, draft.item(item_id)).model_dump() | changes
    if options:
        form["options"] = dict(options(list(form["options"].items())))
    return questions.with_question(draft, item_id, questions.QuestionDetails(**form))


def with_total(draft, scale_id, **changes):
    form = totals.details_of(draft.scale(scale_id)).model_dump() | changes
    return totals.with_total(draft, scale_id, totals.TotalDetails(**form))


def added(draft, **form):
    return questions.with_question(draft, None, questions.QuestionDetails(**form))


def each_option(field, *values):
    return lambda rows: [(k, row | {field: v}) for (k, row), v in zip(rows, values, strict=True)]


def both(**bounds):
    row = {"question": "how_sore"}
    return {"rows": {name: row | {"comparison": name, "number": n} for name, n in bounds.items()}}


def translated(draft, typed, language="es"):
    rows = translations.details_of(draft, language).model_dump()["phrases"]
    for phrase in draft.phrases:
        rows[phrase.key] = rows.get(phrase.key, {}) | typed.get(phrase.original, {})
    details = translations.TranslationDetails(phrases=rows)
    return translations.with_translation(draft, language, details)


def review(draft, published=ORIGINAL):
    return " ".join(each.words for each in consequences(OpenDraft(draft, published, None), []))


@pytest.mark.parametrize("instrument", [ORIGINAL, *map(packaged, ["mdhaq", "promis-pf-4a"])])
def test_saving_every_form_as_it_is_changes_nothing(instrument):
    draft = InstrumentDraft.of(instrument)
    for item in instrument.items:
        draft = edited(draft, item.id)
    for scale in instrument.scales:
        draft = with_total(draft, scale.id)
    assert (draft.instrument, draft.instrument.sheets) == (instrument, instrument.sheets)
    assert build_instrument(instrument.id, editable_document(instrument)) == instrument


def test_conditions_advice_and_translations_follow_an_option_that_moves():
    draft = edited(edited(DRAFT, "sore", reversed), "where", reversed)

    assert draft.item("how_sore").show_if.chose == (2,)
    assert draft.item("where").advice[0].when.chose == (3,)
    assert draft.instrument.item("sore").translations["es"].options == ("No", "Sí")
    assert "“Soreness” keeps its history" in review(draft)
    assert "when it is asked" not in review(draft)


def test_an_urgent_alert_changes_only_with_the_answers_that_raise_it():
    def alerting(**test):
        alert = {"when": {"item": "sore", **test}, "urgent": True}
        return ORIGINAL.changed(items=[ORIGINAL.items[0].changed(alerts=[alert])], scales=[])

    by_option, by_value = alerting(chose=[1]), alerting(at_least=1)
    for published, change, is_changed in (
        (by_option, reversed, False),
        (by_value, reversed, False),
        (by_value, each_option("value", 0, 1), True),
    ):
        draft = edited(InstrumentDraft.of(published), "sore", change)
        assert ("urgent alert" in review(draft, published)) == is_changed


def test_a_condition_too_deep_for_menus_is_kept_true_or_removed():
    assert questions.details_of(NESTED, NESTED.item("where")).show_if.kept
    draft = edited(edited(NESTED, "where", text="Whereabouts?"), "sore", reversed)

    kept = draft.item("where").show_if
    assert [part.content() for part in kept.none_of] == [
        {"item": "sore", "chose": [1]},
        {"sum_of": ["how_sore"], "below": 3},
    ]
    assert edited(draft, "where", show_if=both(above=2, below=4)).item("where").show_if.all_of
    assert edited(draft, "where", show_if={}).item("where").show_if is None


def test_an_option_keeps_its_recode_as_it_moves():
    draft = totals.without_total(totals.without_total(RAND, "pcs"), "mcs")
    first = draft.items[0].id
    moved = edited(draft, first, reversed).instrument
    assert score(moved, {first: 5})["gh"].value == score(RAND.instrument, {first: 1})["gh"].value


@pytest.mark.parametrize(
    ("change", "refusal"),
    [
        (lambda: questions.without_question(DRAFT, "sore"), "question 2 depends on this one"),
        (lambda: questions.with_question_at(DRAFT, "sore", 2), "Question 2 depends on .* 1"),
        (lambda: questions.with_question_at(DRAFT, "where", 1), "Question 3 depends on .* 2"),
        (lambda: edited(DRAFT, "sore", kind="choose_all"), "question 2 depends on the kind"),
        (lambda: edited(DRAFT, "sore", each_option("label", "No", "Yes")), "use the arrows"),
        (lambda: edited(DRAFT, "sore", each_option("label", "Stop", "No")), "opt out"),
        (lambda: edited(DRAFT, "sore", each_option("value", 1, None)), "leave them all blank"),
        (lambda: edited(DRAFT, "where", lambda rows: rows[1:]), "options have changed"),
        (
            lambda: edited(
                DRAFT, "sore", lambda rows: [rows[1], ("x", {"label": "A", "value": 2})]
            ),
            "question 2 depends on the option “Yes”",
        ),
        (lambda: added(DRAFT, text=DRAFT.items[-1].text, kind="free_text"), "already saved"),
        (lambda: edited(DRAFT, "how_sore", high=5), "No answer can meet this"),
        (lambda: edited(DRAFT, "how_sore", high=2, alerts={}), "question 3 depends on a value"),
        (lambda: edited(DRAFT, "walks", show_if=both(at_least=8, at_most=2)), "Did you mean any"),
        (lambda: edited(DRAFT, "walks", seen="before"), "Someone else changed this question"),
        (lambda: edited(RAND, RAND.items[0].id, reversed), "publisher's rules"),
        (lambda: totals.without_total(RAND, "pf"), "is made from it"),
        (lambda: with_total(DRAFT, "total", size=12), "cannot decline by 12"),
        (lambda: translated(DRAFT, {"No": {"text": "sí"}}), "Another option says the same"),
        (lambda: translated(DRAFT, {"No": {"text": "Nada", "was": ""}}), "has just put “No”"),
    ],
)
def test_an_edit_that_would_change_a_meaning_is_refused(change, refusal):
    with pytest.raises(Refusal, match=refusal):
        change()


def test_a_label_that_cannot_be_texted_is_marked_in_its_own_box():
    with pytest.raises(Refusal, match="keyword HELP") as refusal:
        added(DRAFT, text="Need?", options={"a": {"label": "Rest"}, "b": {"label": "Help"}})
    assert refusal.value.field == "options.b.label"


def test_a_reworded_translation_is_held_back_until_it_is_checked():
    draft = edited(DRAFT, "sore", text="Does it hurt…?")

    assert draft.item("sore").text == "Does it hurt...?"
    assert draft.instrument.languages == ("en",)
    assert "no longer be sent in Spanish, with 1 left to translate or check" in review(draft)
    checked = translated(draft, {"Does it hurt...?": {"is_still_right": True}}).instrument
    assert checked.in_language("es").items[0].text == "¿Está dolorido?"
    assert "keeps its history" in review(draft)


def test_a_total_follows_its_questions_and_the_review_says_so():
    draft = edited(DRAFT, "how_sore", high=20, alerts={})

    scale = draft.scale("total")
    assert (scale.high, scale.threshold.size) == (21, 3.15)
    assert "urgent alert on “How sore?” is turned off" in review(draft)
    assert "“Soreness” starts a new history" in review(draft)
    assert "Check what was set for 0 to 11: its advice." in review(draft)
    assert "is not asked" not in review(draft)
    assert "whenever question 2 is not asked" in review(
        with_total(DRAFT, "total", method="percent")
    )
    garden = parsed(GARDEN)
    swapped = edited(InstrumentDraft.of(garden), "dig", each_option("value", 0, 1, 2))
    assert "have swapped values" in review(swapped, garden)


@pytest.mark.parametrize(("kind", "values"), [("choice", [0, 1, 2]), ("choose_all", [1, 1, 0])])
def test_values_that_are_left_blank_suit_the_kind_of_question(kind, values):
    rows = {each: {"label": each, "exclusive": each == "None"} for each in ("Red", "Hot", "None")}
    item = added(DRAFT, text="Noticed?", kind=kind, options=rows).items[-1]
    assert [option.value for option in item.options] == values


def test_a_deleted_questions_id_is_not_used_again():
    draft = questions.without_question(DRAFT, "walks")
    assert added(draft, text="Any walks?", kind="free_text").items[-1].id == "walks_2"
    assert id_from("3. 疼吗", lambda name: False) == "q"


def test_a_cost_names_the_accents_that_raise_it():
    assert CostedText("¿Cuántos días? " * 5).cost == "2 segments (1 without á, í)"
    assert CostedText("¿Cuántos?").cost == "1 segment"
