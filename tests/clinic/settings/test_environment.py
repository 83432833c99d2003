from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.errors import Invalid
from tests.processes import environment


@pytest.fixture
def env(tmp_path):
    return environment(tmp_path, 8000, "http://127.0.0.1:9")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("TWILIO_ACCOUNT_SID", None),
        ("TWILIO_AUTH_TOKEN", ""),
        ("TWILIO_AUTH_TOKEN", " "),
        ("TWILIO_FROM_NUMBER", "555-0100"),
        ("BV_PUBLIC_URL", None),
        ("BV_PUBLIC_URL", "clinic.test"),
        ("BV_PUBLIC_URL", "https://clinic.test:port"),
        ("BV_DATABASE_URL", "mysql://user:hunter2@db/clinic"),
        ("BV_REDIS_URL", "localhost:6379"),
        ("BV_TEXTING_HOURS", "20:00-09:00"),
        ("BV_TEXTING_HOURS", "9 to 5"),
        ("BV_SEND_RATE", "0"),
        ("BV_SEND_RATE", "nan"),
        ("BV_MIN_REPLY_SECONDS", "soon"),
    ],
)
def test_a_bad_setting_gets_one_message_that_names_it(env, name, value):
    result = CliRunner().invoke(main, ["serve"], env=env | {name: value})
    assert result.exit_code == 1
    assert [line.split()[0].rstrip(":") for line in result.stderr.splitlines()[1:]] == [name]
    assert "hunter2" not in result.output


def test_a_data_folder_that_is_a_file_is_named(env, tmp_path):
    (tmp_path / "file").touch()
    result = CliRunner().invoke(
        main, ["token", "create", "x"], env={"BV_DATA_DIR": f"{tmp_path}/file"}
    )
    assert (result.exit_code, "BV_DATA_DIR" in result.stderr) == (1, True)


@pytest.mark.parametrize("twilio_url", [None, "https://stand-in.test"])
def test_the_demo_setting_is_refused_without_a_local_stand_in(env, twilio_url):
    with pytest.raises(Invalid, match="BV_TWILIO_API_URL"):
        Settings.load(
            TWILIO_ACCOUNT_SID="AC1",
            TWILIO_AUTH_TOKEN="x",
            TWILIO_FROM_NUMBER="+12025550100",
            public_url="https://clinic.test",
            demo=True,
            **({"twilio_api_url": twilio_url} if twilio_url else {}),
        )


def test_a_clinic_changes_the_safety_reply_and_the_danger_list(make_world, tmp_path):
    (tmp_path / "wording.toml").write_text(
        'safety = "Ring 999 now. {clinic}"\nmore_danger_phrases = ["purple toes"]', "utf-8-sig"
    )
    world = make_world()
    assert [world.text("I have purple toes"), world.text("chest pain")] == [
        "Ring 999 now. Elm Clinic"
    ] * 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("safety = Ring", "line 1"),
        ('danger_phrases = "fever"', "must be a list"),
        ('x = "y"', "x is not"),
    ],
)
def test_a_bad_wording_file_is_refused_with_its_place_and_cause(tmp_path, content, cause):
    (tmp_path / "wording.toml").write_text(content)
    result = CliRunner().invoke(main, ["wording"], env={"BV_DATA_DIR": str(tmp_path)})
    assert all(part in result.stderr for part in ("wording.toml", cause))


@pytest.mark.parametrize(
    ("evening", "opens"),
    [
        (datetime(2027, 3, 14, 2, tzinfo=UTC), datetime(2027, 3, 14, 13, tzinfo=UTC)),
        (datetime(2027, 11, 7, 1, tzinfo=UTC), datetime(2027, 11, 7, 14, tzinfo=UTC)),
    ],
)
def test_texting_opens_at_nine_by_the_wall_clock_when_clocks_change(evening, opens):
    hours = TextingHours.parse("09:00-20:00")
    assert hours.next_open(evening, ZoneInfo("America/New_York")) == opens
