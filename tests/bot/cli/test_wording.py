import tomllib

from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.flows.wording import defaults


def test_wording_prints_a_language_with_its_segments_and_what_it_lacks(tmp_path):
    (tmp_path / "wording.toml").write_text('later = "All right."')
    arguments = ["wording", "--language", "es"]
    result = CliRunner().invoke(main, arguments, env={"BV_DATA_DIR": str(tmp_path)})
    assert tomllib.loads(result.stdout) == defaults("es")
    assert "# Spanish (es): consent_request 5," in result.stdout
    assert result.stderr == "You changed these in English but not in Spanish: later.\n"
