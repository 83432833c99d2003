import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main

SAFETY = "If this is an emergency, call 911 now."


def run_wording(folder, content):
    (folder / "wording.toml").write_text(content, "utf-8")
    return CliRunner().invoke(main, ["wording"], env={"BV_DATA_DIR": str(folder)})


def test_a_clinic_changes_one_limit_and_turns_off_another(make_world, tmp_path):
    (tmp_path / "wording.toml").write_text(
        "[danger_limits]\nhigh_fever_from = 100.4\noxygen_below = false"
    )
    world = make_world()
    texts = ["temp 100.6", "oxygen 84", "my calf is swollen"]
    assert [world.text(text).startswith(SAFETY) for text in texts] == [True, False, True]


def test_what_the_command_prints_is_a_wording_file_that_turns_nothing_off(tmp_path):
    printed = run_wording(tmp_path, "").stdout
    assert "danger_limits.oxygen_below = 93  # percent\n" in printed
    again = run_wording(tmp_path, printed.replace('    "urgent",\n', ""))
    assert (again.stdout, again.stderr) == (printed, "")


def test_the_command_says_what_a_clinic_has_changed_or_turned_off(tmp_path):
    result = run_wording(
        tmp_path,
        'danger_phrases = ["purple toes"]\ndanger_limits = {sugar_from = 400, pulse_from = false}',
    )
    assert "sugar_from = 300  # mg/dL; yours is 400" in result.stdout
    assert "pulse_from = 111  # beats a minute; yours is off" in result.stdout
    assert "turns off these danger_signs: heart, breathing" in result.stderr


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("danger_limits = 90", "danger_limits.oxygen_below = 90"),
        ("danger_limits.fever_from = 38", "degrees Fahrenheit"),
        ('[danger_limits]\nsafety = "Ring 999"', "safety is not one of the danger limits"),
        ('danger_signs = "fever"', "danger_signs must be a list"),
        ('danger_signs = ["feaver"]', "Did you mean fever?"),
        ("danger_phrases = []", "at least one"),
    ],
)
def test_a_bad_danger_setting_is_refused_with_its_place_and_cause(tmp_path, content, cause):
    result = run_wording(tmp_path, content)
    assert result.exit_code != 0
    assert all(part in result.stderr for part in ("wording.toml", cause))
