import pytest

from betweenvisits import Invalid, replay, score
from tests.bot.cli.scoring_commands import Terminal
from tests.scoring.builders import calibration_csv

ITEMS = ["PFA21", "PFA23", "PFB10", "PFC38"]
OWN_FORM = f'title = "Mobility"\nbank = "promis-pf-cat"\nitems = {ITEMS}\n'
ROWS = [dict.fromkeys(ITEMS, 3)]


@pytest.fixture
def terminal(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    terminal = Terminal(tmp_path)
    terminal.file(OWN_FORM, "data/instruments/mobility.toml")
    terminal.file(calibration_csv(ITEMS), "bank.csv")
    return terminal


def test_an_instrument_file_gets_its_t_score_from_a_calibration(terminal):
    without = score("data/instruments/mobility.toml", ROWS)
    assert (without[0]["raw"], without[0]["t"]) == (12, None)
    assert "calibration argument" in without.notes[0]
    calibrated = score("data/instruments/mobility.toml", ROWS, calibration="bank.csv")
    assert (calibrated[0]["t"], calibrated.notes) == (50, [])


def test_a_clinics_folder_is_used_only_when_it_is_named(terminal, monkeypatch):
    terminal.run("calibration", "load", "promis-pf-cat", "bank.csv")
    terminal.file("title =", "data/instruments/broken.toml")
    rows = score("mobility", ROWS, data_dir="data")
    assert rows[0]["t"] == 50
    assert "broken.toml: not valid TOML" in rows.notes[0]
    monkeypatch.setenv("BV_DATA_DIR", "data")
    with pytest.raises(Invalid, match="There is no instrument 'mobility'"):
        score("mobility", ROWS)


@pytest.mark.parametrize(
    ("name", "keywords", "cause"),
    [
        ("promis-pf-cat", {}, "has no T-score without a licensed file"),
        ("promis-pf-4a", {"calibration": "bank.csv"}, "too few of the items"),
        ("promis-pf-4a", {"calibration": "absent.csv"}, "Calibration absent.csv: .*cannot be read"),
        ("rand36", {"calibration": "bank.csv"}, "takes no table or calibration"),
        ("rand36", {"data_dir": "absent"}, "must be a folder"),
        ("rand36", {"higher_is_worse": True}, "is for a calibration"),
        ("absent.toml", {}, "absent.toml cannot be read"),
        ("broken.toml", {}, "broken.toml: not valid TOML"),
    ],
)
def test_refusals(terminal, name, keywords, cause):
    terminal.file("title =", "broken.toml")
    with pytest.raises(Invalid, match=cause):
        replay(name, ROWS, **keywords)
