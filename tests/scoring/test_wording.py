"""The packaged wording against the forms that it was taken from."""

import re

import pytest

from betweenvisits.flows.segments import is_gsm7
from betweenvisits.scoring.files import packaged_instruments
from betweenvisits.scoring.items import item_key
from tests.reference import shared_file
from tests.scoring.builders import packaged, read_csv


def form(name):
    text = shared_file(f"forms/{name}").read_text("utf-8")
    return re.sub(r"</b> (?=,)|</?b>|\*\*|<input[^>]*> ", "", text)


def squeezed(text):
    return " ".join(text.split())


def labels(item):
    return [option.label for option in item.options]


def printed_values(item):
    return [f"{option.value:g}" for option in item.options]


def grid_rows(text):
    """Each row of a tab-separated grid, with the column headings above it."""
    headings = []
    for first, *cells in (line.split("\t") for line in text.splitlines()):
        if cells and not first:
            headings = [cell for cell in cells if cell]
        elif cells:
            yield first, cells, headings


def promis_grid():
    return [
        (first, (item_key(first.rstrip("*")), cells[0].rstrip(". "), headings, cells[1:]))
        for first, cells, headings in grid_rows(form("promis-pf-10a-and-bank.txt"))
    ]


def shipped(instrument_id):
    return [
        (item_key(item.id), item.prompt, labels(item), printed_values(item))
        for item in packaged(instrument_id).items
    ]


def test_there_are_ten_instruments_of_the_right_lengths():
    lengths = {each.id: len(each.items) for each in packaged_instruments().values()}
    forms = {"4a": 4, "6b": 6, "8b": 8, "10a": 10, "10b": 10, "20a": 20, "cat": 121}
    assert lengths == {f"promis-pf-{name}": count for name, count in forms.items()} | {
        "rand36": 36,
        "mdhaq": 15,
        "promis-hf-social": 17,
    }


@pytest.mark.parametrize("instrument", packaged_instruments().values(), ids=lambda each: each.id)
def test_each_is_credited_cheap_to_send_and_free_of_withdrawn_items(instrument):
    assert instrument.citation
    assert instrument.licence
    assert instrument.find_item("PFA7") is None
    assert is_gsm7(instrument.patient_title)
    for item in instrument.items:
        assert is_gsm7(item.prompt + "".join(labels(item))), item.id


def test_10a_10b_and_the_bank_match_their_form():
    rows = promis_grid()
    assert shipped("promis-pf-10a") == [row for _, row in rows[:10]]
    assert shipped("promis-pf-cat") == [row for _, row in rows[10:]]
    assert shipped("promis-pf-10b") == [row for name, row in rows if name.endswith("*")]


def test_the_other_short_forms_match_theirs():
    printed = {}
    for name, body in re.findall(
        r"^(PF\w+)\t(.*?)(?=^PF|\Z)", form("promis-pf-26-items.txt"), re.S | re.M
    ):
        text, *options = map(squeezed, body.split("[]"))
        printed[name] = (name, text, options)
    eight = ["PFA11", "PFA21", "PFA23", "PFA53", "PFC12", "PFB1", "PFA5", "PFA4"]
    for name, ids in {
        "4a": eight[:4],
        "6b": eight[:6],
        "8b": eight,
        "20a": [*printed][:20],
    }.items():
        assert [row[:3] for row in shipped(f"promis-pf-{name}")] == [printed[each] for each in ids]


def test_mdhaq_matches_its_form():
    text, mdhaq = form("mdhaq.txt"), packaged("mdhaq")
    rows = list(grid_rows(text))
    assert len(rows) == 14  # One is a ruled line.
    for first, cells, headings in (row for row in rows if row[0][0].isdigit()):
        number, wording = first.split(". ", 1)
        item = mdhaq.item(f"q{number}")
        assert (item.text, labels(item)) == (wording, headings)
        assert printed_values(item) == [cell.lstrip("_") for cell in cells]
        assert item.stem in text
    for item in mdhaq.items[:2]:
        assert item.text in text.replace("make a mark below to ", "")
        assert f"{item.number_range.low_label} |-----| {item.number_range.high_label}" in text


def test_the_social_items_match_their_form():
    printed = []
    for line in form("promis-hf-social.txt").splitlines():
        source, wording, options, *_ = [*line.split("\t"), "", ""]
        if source in ("Existing", "New"):
            printed.append([wording, options])
        elif source in ("PROMIS", "") and printed:
            printed[-1] = [f"{printed[-1][0]} {wording}", f"{printed[-1][1]} {options}"]
    assert [list(map(squeezed, row)) for row in printed] == [
        [
            item.prompt.replace("...", ""),
            ", ".join(f"{option.value:g}={option.label}" for option in item.options),
        ]
        for item in packaged("promis-hf-social").items
    ]


def test_rand36_grids_match_their_form():
    text, rand = form("rand36.txt"), packaged("rand36")
    rows = [row for row in grid_rows(text) if re.match(r"\d+\. ", row[0]) and row[1][0] == "1"]
    assert len(rows) == 30
    for first, cells, headings in rows:
        number, wording = first.split(". ", 1)
        item = rand.item(f"q{number}")
        assert (item.text, printed_values(item)) == (wording, cells)
        assert item.stem.lower() in text.lower()
        # The scan lost one heading, and left an underscore in its place.
        assert all(seen in (label, "_") for seen, label in zip(headings, labels(item), strict=True))


def test_rand36_single_items_match_the_form_or_its_listed_repairs():
    def letters(text):
        return re.sub(r"[^a-z0-9]", "", text.lower())

    scan = form("rand36.txt")
    repairs = letters(shared_file("INSTRUMENTS.md").read_text("utf-8"))
    for number in (1, 2, 20, 21, 22, 32):
        item = packaged("rand36").item(f"q{number}")
        block = re.search(
            rf"^(# )?{number}( -|\.) [A-Z]{{2}}.*?(?=^#|^\d\d\. |^2 - [A-Z]{{2}})",
            scan,
            re.S | re.M,
        )[0]
        # The scan drops letters in mid-sentence, so each word is looked for on its own.
        lost = [word for word in item.text.split() if letters(word) not in letters(block) + repairs]
        assert len(lost) <= 1, item.id
        for position, label in enumerate(labels(item), start=1):
            opening = letters(f"{position}{label}")[:9]
            assert opening in letters(block) or letters(label) in repairs, (item.id, position)


def test_tables_match_the_transcriptions():
    rows = read_csv(shared_file("reference/promis_pf_tables.csv"))
    for name in ("4a", "6b", "20a"):
        expected = [row for row in rows if row["form"] == f"pf_{name}"]
        table = packaged(f"promis-pf-{name}").t_scale.table
        for row, source in zip(table, expected, strict=True):
            assert row == (int(source["raw"]), float(source["t"]), float(source["se"] or row.se))


def test_no_loinc_code_is_invented():
    rows = read_csv(shared_file("reference/promis_loinc.csv"))
    known = {row["loinc"] for row in rows} | {None}
    by_item = {item_key(row["key"]): row["loinc"] for row in rows if row["kind"] == "item"}
    for instrument in packaged_instruments().values():
        assert {instrument.loinc, *(scale.loinc for scale in instrument.scales)} <= known
        for item in instrument.items:
            assert item.loinc == by_item.get(item_key(item.id))
            assert {option.loinc for option in item.options} <= known


def test_removing_the_forms_markup_left_no_space_before_punctuation():
    prompts = [item.prompt for each in packaged_instruments().values() for item in each.items]
    assert [prompt for prompt in prompts if re.search(r" [ ,.?:;)]", prompt)] == []
