import pytest

from tests.bot.cli.scoring_commands import Terminal
from tests.reference import shared_file
from tests.scoring.builders import calibration_csv, packaged

ITEMS = "PFA11,PFA21,PFA23,PFA53"
RAND_SCALES = ["pf", "rp", "re", "vt", "mh", "sf", "bp", "gh", "hc"]


@pytest.fixture
def terminal(tmp_path):
    return Terminal(tmp_path)


def agrees(found, expected, within):
    return (
        found == expected
        if "" in (found, expected)
        else abs(float(found) - float(expected)) <= within
    )


def test_it_prints_other_columns_then_scores_and_stores_nothing(terminal):
    sheet = terminal.file(f"id,{ITEMS},note\n007,4,5,4,5,ok\n008,4,,4,NA,\n")
    result = terminal.run("score", "promis-pf-4a", sheet)
    assert result.stdout == "id,note,raw,t,t_se\n007,ok,18,45.5,2.8\n008,,,,\n"
    assert (result.stderr, list(terminal.folder.iterdir())) == ("", [sheet])


def test_labels_and_other_spellings_of_ids(terminal):
    best = packaged("promis-pf-4a").items[0].options[0].label
    sheet = terminal.file(f"pfa53,PFA011,PFA21r1,PFA23\n{best},{best.upper()},5.0, 4\n")
    assert terminal.rows("score", "promis-pf-4a", sheet)[0]["raw"] == "19"


@pytest.mark.parametrize("cell", ["0", "6", "2.5", "-1", "nan", "often", "#N/A", "=1+1"])
def test_a_bad_cell_is_named_and_nothing_is_printed(terminal, cell):
    sheet = terminal.file(f"{ITEMS}\n5,5,5,5\n5,{cell},5,5\n")
    assert f"Row 3, column PFA21: '{cell}'" in terminal.refusal("score", "promis-pf-4a", sheet)


def test_a_line_measured_on_paper_need_not_be_a_half(terminal):
    assert terminal.rows("score", "mdhaq", terminal.file("pain,global\n7.3,0\n"))[0]["pn"] == "7.3"
    assert "from 0 to 10" in terminal.refusal(
        "score", "mdhaq", terminal.file("pain,global\n10.5,0")
    )


def test_missing_columns_are_pointed_out(terminal):
    result = terminal.run("score", "promis-pf-4a", terminal.file("PFA11,PFA21,PFA23\n5,5,5\n"))
    assert "count as unanswered: PFA53." in result.stderr


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("promis-pf-4a", "q1,q2\n1,1\n", "names the items, such as PFA11"),
        ("promis-pf-4a", f"{ITEMS},PFA011\n1,1,1,1,1\n", "Two columns hold item PFA11"),
        ("promis-pf-cat", f"{ITEMS}\n1,1,1,1\n", "calibration load promis-pf-cat"),
        ("pf4a", f"{ITEMS}\n1,1,1,1\n", "Choose from"),
        ("absent.csv", f"{ITEMS}\n1,1,1,1\n", "cannot be read"),
    ],
)
def test_refusals(terminal, name, text, cause):
    assert cause in terminal.refusal("score", name, terminal.file(text))


def test_kept_columns_neither_run_as_formulas_nor_pass_for_scores(terminal):
    sheet = terminal.file(f"=who,T,input_T,{ITEMS}\n=cmd(),-3,@x,5,5,5,5\n")
    assert terminal.run("score", "promis-pf-4a", sheet).stdout == (
        "'=who,input_input_T,input_T,raw,t,t_se\n'=cmd(),-3,'@x,20,57,6.6\n"
    )


def test_a_calibration_of_bank_items_reads_printed_values_and_labels(terminal):
    calibration = terminal.file(calibration_csv(ITEMS.split(",")), "bank.csv")
    best = packaged("promis-pf-4a").items[0].options[0].label
    sheet = terminal.file(f"{ITEMS}\n3,3,3,3\n5,5,5,5\n{best},5,5,5\n")
    middle, by_value, by_label = terminal.rows("score", calibration, sheet)
    assert (middle["t"], by_label) == ("50", by_value)
    assert float(by_value["t"]) > 65


def test_a_value_shared_by_options_that_a_calibration_tells_apart_is_refused(terminal):
    ids = [item.id for item in packaged("promis-pf-20a").items]
    sheet = terminal.file(",".join(ids) + "\n" + ",".join("1" * 20))
    assert terminal.rows("score", "promis-pf-20a", sheet)[0]["raw"] == "20"
    terminal.run(
        "calibration", "load", "promis-pf-20a", terminal.file(calibration_csv(ids), "c.csv")
    )
    assert "column PFB19: '1' fits options" in terminal.refusal("score", "promis-pf-20a", sheet)


@pytest.mark.parametrize(
    ("name", "source", "count"),
    [("rand36_oracle", "ware", 405), ("help_sf36_longitudinal", "study", 1472)],
)
def test_rand36_agrees_with_other_software(terminal, name, source, count):
    rows = terminal.rows("score", "rand36", shared_file(f"reference/{name}.csv"))
    assert len(rows) == count
    columns = dict.fromkeys(RAND_SCALES, "rand") | {"pcs": source, "mcs": source}
    for number, row in enumerate(rows, start=2):
        for scale, prefix in columns.items():
            assert agrees(row[scale], row[f"{prefix}_{scale.upper()}"], 0.01), (number, scale)


def test_rapid3_agrees_with_other_software(terminal):
    rows = terminal.rows("score", "mdhaq", shared_file("reference/rapid3_oracle.csv"))
    assert len(rows) == 150
    for row in rows:
        assert agrees(row["rapid3"], row["sophiewell_rapid3"], 0), row["case"]
        if row["rapid3"]:
            band = packaged("mdhaq").scale("rapid3").band_of(float(row["rapid3"]))
            assert band.replace(" ", "_") == row["sophiewell_band"]


@pytest.mark.parametrize(("bank", "count"), [("anxiety", 90), ("depression", 150)])
def test_irt_agrees_with_catr(terminal, bank, count):
    files = [shared_file(f"reference/{bank}_{kind}.csv") for kind in ("calibration", "cases")]
    rows = terminal.rows("score", *files)
    assert len(rows) == count
    for row in rows:
        assert agrees(row["t"], row["expected_t"], 0.002), row["case"]
        assert agrees(row["t_se"], row["expected_se"], 0.002), row["case"]
    adaptive = [row for row in terminal.rows("score", "--adaptive", *files) if row["cat_items"]]
    assert len(adaptive) > count / 2
    for row in adaptive:
        assert row["items_asked"] == row["cat_items"], row["case"]
        assert agrees(row["t"], row["cat_t"], 0.002), row["case"]
        assert agrees(row["t_se"], row["cat_se"], 0.002), row["case"]
