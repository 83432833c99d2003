from tests.bot.cli.scoring_commands import Terminal
from tests.clinic.questionnaires.importing.support import SEMANA, WEEK


def test_importing_translating_and_importing_again(tmp_path):
    terminal = Terminal(tmp_path)

    def run(content, *words, id="week"):
        path = terminal.file(content.decode())
        return terminal.run("instruments", "import", path, "--id", id, *words)

    assert "Nothing was saved" in run(WEEK, "--dry-run").stdout
    assert not (tmp_path / "data").exists()
    said = run(WEEK).stdout
    assert said.index("photo: It is a file upload") < said.index("Saved as week")
    assert "The first question reads: In the last week: were you tired?" in said
    assert 'harm is about self-harm. Urgent alert unless "Never"' in said
    assert "nothing changes" in run(WEEK).stdout
    assert "wording of week in Spanish" in run(SEMANA).stdout
    assert "¿Cuántas siestas?" in terminal.run("instruments", "week", "--language", "es").stdout

    assert "add --replace and lose its edits" in run(WEEK).stderr
    assert "cannot be changed" in run(WEEK, "--replace", id="rand36").stderr
    assert run(WEEK, "--replace", "--higher-is", "worse").exit_code == 0
    assert "higher is worse" in terminal.run("instruments", "week").stdout
