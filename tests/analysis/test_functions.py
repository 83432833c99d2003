import csv
from datetime import date, datetime, timedelta

import pytest

from betweenvisits import Invalid, replay, score
from tests.bot.cli.scoring_commands import FILES, Terminal, csv_text
from tests.reference import shared_file
from tests.scoring.builders import calibration_csv

FORM, ITEMS = "promis-pf-4a", ["PFA11", "PFA21", "PFA23", "PFA53"]


def survey(patient, day, *values):
    return {"patient": patient, "date": day, **dict(zip(ITEMS, values, strict=True))}


HISTORY = [
    survey("ann", "2026-01-12", 2, 2, 3, 2),
    survey("bob", "2026-01-05", 2, 2, 3, 2),
    survey("ann", "2026-01-05", 4, 5, 4, 5),
    survey("bob", "2026-01-12", 4, 5, 4, 5),
]


@pytest.fixture
def terminal(tmp_path):
    return Terminal(tmp_path)


def saved(terminal, rows):
    return terminal.file(csv_text(rows[0], *(row.values() for row in rows)))


def reference_rows(name):
    """With numbers as floats and NaN for an empty cell, as pandas would give them."""

    def value(cell):
        try:
            return float(cell or "nan")
        except ValueError:
            return cell

    with shared_file(f"reference/{name}.csv").open() as file:
        return [{key: value(cell) for key, cell in row.items()} for row in csv.DictReader(file)]


def test_a_file_keeps_its_text_and_gets_numbers(terminal):
    path = terminal.file(f"id,T,{','.join(ITEMS)},note,note\n007,x,4,5,4,5,=a,b\n008,,4,,4,NA,,\n")
    rows = score(FORM, str(path))
    assert rows.columns == ["id", "input_T", "note", "note.1", "raw", "t", "t_se"]
    assert [list(row.values()) for row in rows] == [
        ["007", "x", "=a", "b", 18, 45.5, 2.8],
        ["008", *[None] * 6],
    ]
    assert rows.notes == ["Another column is called 'note' too, so it is 'note.1' here."]


@pytest.mark.parametrize(
    ("name", "file"),
    [("rand36", "sf36-standard-numbering"), (FORM, "qualtrics-3-headers"), (FORM, "redcap-raw")],
)
def test_scores_and_notes_are_the_commands_but_are_not_printed(
    terminal, name, file, capsys, caplog
):
    path = FILES / f"{file}.csv"
    rows = score(name, path)
    assert (*capsys.readouterr(), caplog.text) == ("", "", "")
    cells = [[f"{v:g}" if type(v) is float else v for v in row.values()] for row in rows]
    result = terminal.run("score", name, path)
    assert csv_text(rows.columns, *cells) == result.stdout
    assert rows.notes == result.stderr.replace("--numbers", "the numbers argument").splitlines()


@pytest.mark.parametrize(
    ("keywords", "options", "expected"),
    [
        ({}, "", ["ann t"]),
        ({"size": 13}, "--size 13", []),
        ({"size": {"t": 5, None: 13}}, "--size t=5 --size 13", ["ann t"]),
        ({"floor": 35}, "--floor 35", ["bob t", "ann t"]),
        ({"z": 4}, "--z 4", []),
        ({"off": ["t"], "on": "raw"}, "--off t --on raw", ["ann raw"]),
        ({"numbers": "positions"}, "--numbers positions", ["bob t"]),
    ],
)
def test_alerts_are_the_commands(terminal, keywords, options, expected):
    alerts = replay(FORM, HISTORY, **keywords)
    assert [f"{row['patient']} {row['scales']}" for row in alerts] == expected
    result = terminal.run("replay", FORM, saved(terminal, HISTORY), *options.split())
    assert csv_text(alerts.columns, *(row.values() for row in alerts)) == result.stdout
    assert alerts.notes == result.stderr.splitlines()


def test_an_alert_from_a_file_has_a_real_date(terminal):
    rows = [survey("007", "01/02/2026 09:30", 2, 2, 3, 2), survey("007", "02/01/2026", 4, 5, 4, 5)]
    [alert] = replay(FORM, saved(terminal, rows), date_order="dmy")
    assert (alert["patient"], alert["date"]) == ("007", datetime.fromisoformat("2026-02-01T09:30"))


def test_columns_can_be_named_and_a_calibration_can_measure_a_symptom(terminal):
    calibration = terminal.file(calibration_csv("wxyz"), "bank.csv")
    rows = [{0: 1, "when": date(2026, 1, n), **dict.fromkeys("wxyz", n)} for n in (1, 5)]
    named = {"patient_column": 0, "date_column": "when"}
    assert replay(calibration, rows, **named) == []
    [alert] = replay(calibration, rows, **named, higher_is_worse=True)
    assert (alert["patient"], alert["date"]) == (1, date(2026, 1, 5))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: score(HISTORY, FORM), "The first argument is the instrument"),
        (lambda: score(FORM, "absent.csv"), "absent.csv cannot be read"),
        (lambda: score(FORM, HISTORY, adaptive=True), "is a fixed form"),
        (lambda: score(FORM, HISTORY, numbers="codes"), "Choose from: values, positions"),
        (lambda: score("mdhaq", [{"q1": 1, "q2": 4}]), 'add numbers="positions"'),
        (lambda: replay(FORM, HISTORY, date_order="ymd"), "Choose from: mdy, dmy"),
        (lambda: replay(FORM, HISTORY, size=0), "greater than 0"),
        (lambda: replay(FORM, HISTORY, on=5), "has no scale 5"),
        (lambda: replay(FORM, HISTORY, size=True), "valid number"),
        (lambda: replay(FORM, HISTORY, z=float("nan")), "finite number"),
        (lambda: replay(FORM, HISTORY, floor={"pcs": 5}), "It has: raw, t"),
        (lambda: replay(FORM, [dict.fromkeys(ITEMS, 1)]), "with the patient_column argument"),
        (lambda: replay(FORM, [survey(None, "2026-01-05", 1, 1, 1, 1)]), "patient is missing"),
        (lambda: replay(FORM, [survey("a", "01/02/2026", 1, 1, 1, 1)]), "ambiguous"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(Invalid, match=cause):
        call()


def near(expected, within):
    return None if expected != expected else pytest.approx(expected, abs=within)


def test_rand36_agrees_with_other_software():
    cases = reference_rows("rand36_oracle")
    sources = dict.fromkeys(["pf", "rp", "re", "vt", "mh", "sf", "bp", "gh", "hc"], "rand")
    assert len(cases) == 405
    for case, row in zip(cases, score("rand36", cases), strict=True):
        for scale, source in (sources | {"pcs": "ware", "mcs": "ware"}).items():
            assert row[scale] == near(case[f"{source}_{scale.upper()}"], 0.01), row["case"]


def test_rapid3_agrees_with_other_software():
    cases = reference_rows("rapid3_oracle")
    assert len(cases) == 150
    expected = [near(case["sophiewell_rapid3"], 0) for case in cases]
    assert [row["rapid3"] for row in score("mdhaq", cases)] == expected


def test_irt_agrees_with_catr():
    calibration = shared_file("reference/anxiety_calibration.csv")
    cases = reference_rows("anxiety_cases")
    expected = [near(case["expected_t"], 0.002) for case in cases]
    assert [row["t"] for row in score(calibration, cases)] == expected
    adaptive = [row for row in score(calibration, cases, adaptive=True) if row["cat_items"]]
    assert len(adaptive) > 45
    for row in adaptive:
        assert (row["items_asked"], row["t"]) == (row["cat_items"], near(row["cat_t"], 0.002))


@pytest.mark.slow
def test_real_histories_give_the_commands_alerts(terminal):
    rows = [
        {"date": date(2000, 1, 1) + timedelta(days=30 * row["month"])} | row
        for row in reference_rows("help_sf36_longitudinal")
    ]
    alerts = replay("rand36", rows)
    path = saved(terminal, [{k: v if v == v else "" for k, v in row.items()} for row in rows])
    printed = terminal.rows("replay", "rand36", path)
    assert len(alerts) > 100
    assert sorted(list(map(str, row.values())) for row in alerts) == sorted(
        list(row.values()) for row in printed
    )
