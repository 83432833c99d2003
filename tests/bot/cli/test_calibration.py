import pytest

from betweenvisits.clinic.instruments.calibrations import read_scoring_file
from tests.bot.cli.scoring_commands import FILES, Terminal
from tests.scoring.builders import calibration_csv, packaged, table_csv

EIGHT = [item.id for item in packaged("promis-pf-8b").items]
CALIBRATION, TABLE = calibration_csv(EIGHT), table_csv(8, 40)


@pytest.fixture
def terminal(tmp_path):
    return Terminal(tmp_path)


def load(terminal, name, text):
    result = terminal.run("calibration", "load", name, terminal.file(text, "licensed.csv"))
    assert result.exit_code == 0, result.stderr
    return result.stdout


def t_score(terminal, name):
    sheet = terminal.file(",".join(EIGHT) + "\n" + ",".join("3" * 8))
    return terminal.rows("score", name, sheet)[0]["t"]


def test_a_table_gives_a_form_its_t_score(terminal):
    assert t_score(terminal, "promis-pf-8b") == ""
    assert "promis-pf-8b: raw sum to T, clinic's table" in load(terminal, "promis-pf-8b", TABLE)
    assert t_score(terminal, "promis-pf-8b") == "39"


def test_a_calibration_replaces_tables_and_opens_the_adaptive_test(terminal):
    assert "from 8 of 121 items" in load(terminal, "promis-pf-cat", CALIBRATION)
    assert "The table is not in use" in load(terminal, "promis-pf-8b", TABLE)
    assert {t_score(terminal, f"promis-pf-{name}") for name in ("4a", "8b", "cat")} == {"50"}


def test_it_says_what_it_assumed(terminal):
    said = load(terminal, "promis-pf-cat", CALIBRATION + "PFA7,2,-1,0,1,2\nPFB19r1,2,-1,0,1,NA\n")
    worst = [option.label for option in packaged("promis-pf-cat").item("PFB19").options[:-3:-1]]
    assert "No form uses these items: PFA7\n" in said
    assert f"Check that PFB19r1 merges these options: {' = '.join(worst)}\n" in said


def test_stated_categories_are_kept(terminal):
    text = CALIBRATION.replace("b4\n", "b4,categories\n") + "PFB19,2,-1,0,1,,1 2 3 4 4\n"
    load(terminal, "promis-pf-cat", text)
    saved = terminal.folder / "data/calibrations/promis-pf.calibration.csv"
    assert saved.read_text().endswith("PFB19,2.0,-1.0,0.0,1.0,,1 2 3 4 4\n")


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("promis-pf-10a", TABLE, "each raw sum from 10 to 50"),
        ("promis-pf-8b", TABLE.replace("20,35,2.5\n", ""), "has 32 rows"),
        ("promis-pf-8b", TABLE.replace("20,35,", "20,53,"), "falls at raw sum 21"),
        ("promis-pf-8b", TABLE.replace("20,35,2.5", "20,35,0"), "Row 14, column se"),
        ("promis-pf-8b", TABLE.replace("20,35,2.5", "20,,2.5"), "Row 14, column t: It is empty"),
        ("promis-pf-8b", "raw,t,se\n", "no rows"),
        ("promis-pf-8b", "a,b\n1,2\n", "(raw,t,se)"),
        ("promis-pf-cat", TABLE, "cannot be scored from a table"),
        ("rand36", CALIBRATION, "has no T-score"),
        ("promis-pf-cat", calibration_csv(["X1", "X2", "X3", "X4"]), "0 of the 121 items"),
        ("promis-pf-6b", calibration_csv(EIGHT[:5]), "The first one missing is PFB1"),
        ("promis-pf-cat", CALIBRATION + "PFA04,2,-1,0,1,2", "Row 10, column item_id"),
        ("promis-pf-cat", CALIBRATION + "PFA9,-2,-1,0,1,2", "Row 10: a:"),
        ("promis-pf-cat", CALIBRATION + "PFA9,2,1,0,-1,-2", "Row 10: each b must be greater"),
        ("promis-pf-cat", CALIBRATION + "PFA9,2,30,35,40,45", "theta metric"),
        ("promis-pf-cat", CALIBRATION + "PFA9,2,-1,,1,2", "Row 10, column b2"),
        ("promis-pf-cat", CALIBRATION + "PFA9,two,-1,0,1,2", "Error: Row 10, column a"),
        ("promis-pf-4a", CALIBRATION.replace("b4", "b4,b5") + "PFA9,2,0,1,2,3,4", "describe 6"),
    ],
    ids=lambda each: each[-20:],
)
def test_a_bad_file_is_refused_and_nothing_is_saved(terminal, name, text, cause):
    assert cause in terminal.refusal("calibration", "load", name, terminal.file(text))
    assert not (terminal.folder / "data").exists()


def test_printed_headings_are_loaded(terminal):
    load(terminal, "promis-pf-8b", (FILES / "table-printed-headings.csv").read_text())
    assert t_score(terminal, "promis-pf-8b") == "39.2"
    load(terminal, "promis-pf-4a", (FILES / "calibration-cb-headings.csv").read_text())
    saved = terminal.folder / "data/calibrations/promis-pf.calibration.csv"
    assert "PFA11,3.125,-2.11,-1.52,-0.91,-0.25,\n" in saved.read_text()


@pytest.mark.parametrize(
    ("plain", "header", "before", "after"),
    [
        (TABLE, "Form 8b\nRaw Summed Score,Scale Score,SE*", "", ""),
        (TABLE, "Scaled score,Sum,T,Standard Error", "0,", ""),
        (CALIBRATION, "Item,itemID,Slope,CB1,CB2,CB3,CB4,NCAT", "Chores?,", ",5"),
        (CALIBRATION, "Model,Item,a (slope),Threshold 1,Threshold 2,b_3,b 4,b5", "GRM,", ",-"),
    ],
    ids=lambda each: each[:12],
)
def test_other_headings_give_the_same_figures(tmp_path, plain, header, before, after):
    rows = [before + row + after for row in plain.splitlines()[1:]]
    (tmp_path / "printed.csv").write_text("\n".join([header, *rows, "*A footnote"]))
    (tmp_path / "plain.csv").write_text(plain)
    assert read_scoring_file(tmp_path / "printed.csv") == read_scoring_file(tmp_path / "plain.csv")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("item_id,item_model,a,cb1,cb2\nPFA11,GPC,2,0,1", "'GPC' is not the graded response"),
        ("item_id,a,cb1,cb2,cb3,NCAT\nPFA11,2,-1,0,0.1,3", "column ncat: The row has 3"),
        ("Raw Score,T-Score,Theta,SE\n8,20,-3,0.36", "look like theta's"),
        ("Raw Score,T-Score,SE,Raw Score,T-Score,SE\n8,20,3,9,21,3", "two columns called raw"),
    ],
)
def test_figures_of_another_kind_are_refused(terminal, text, cause):
    assert cause in terminal.refusal("calibration", "load", "promis-pf-8b", terminal.file(text))
