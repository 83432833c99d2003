import pytest
from sqlalchemy.exc import OperationalError

from betweenvisits.clinic.reports.exports import records
from tests.bot.cli.scoring_commands import Terminal
from tests.clinic.reports.exports.support import picked, read

WIDE = ("export", "wide", "--instrument", "promis-pf-4a")


@pytest.fixture
def terminal(world, database_url, tmp_path, monkeypatch):
    world.complete(world.enrol(), "2121")
    monkeypatch.setenv("BV_DATABASE_URL", database_url)
    return Terminal(tmp_path)


def test_it_prints_or_writes_a_private_file(terminal, tmp_path):
    printed = terminal.rows(*WIDE, "--deidentified")
    assert picked(printed, "created_day", "score_t") == [("0", "45.5")]

    assert terminal.rows(*WIDE, "--deidentified", "-o", "out.csv") == []
    assert read((tmp_path / "out.csv").read_text()) == printed
    assert (tmp_path / "out.csv").stat().st_mode & 0o077 == 0
    assert "cannot be written" in terminal.refusal(*WIDE, "-o", "missing/out.csv")
    assert "one instrument" in terminal.refusal("export", "wide")


def test_a_failure_keeps_the_old_file_and_spoils_what_was_printed(terminal, tmp_path, monkeypatch):
    def fail(*arguments):
        raise OperationalError("", None, OSError("connection lost"))

    monkeypatch.setattr(records, "_fetch", fail)
    old = terminal.file("last week's", "exports/out.csv")

    assert "incomplete" in terminal.refusal(*WIDE, "-o", old)
    assert [path.read_text() for path in old.parent.iterdir()] == ["last week's"]
    printed = terminal.run(*WIDE)
    assert printed.exit_code == 1
    assert "not closed" in terminal.refusal("score", "promis-pf-4a", terminal.file(printed.stdout))
