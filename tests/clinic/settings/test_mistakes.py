from pathlib import Path

import pytest
from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clinic.settings.environment import StorageSettings, setting_names
from betweenvisits.clinic.settings.mistakes import find_mistakes


@pytest.fixture
def mistakes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def find(env_file="", **environment):
        Path(".env").write_bytes(env_file.encode())
        return find_mistakes(environment)

    return find


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("BV_TEXTING_HOUR", "BV_TEXTING_HOURS"),
        ("bv_sendrate", "BV_SEND_RATE"),
        ("BV-SEND-RATE", "BV_SEND_RATE"),
        ("BVSEND_RATE", "BV_SEND_RATE"),
        ("VB_SEND_RATE", "BV_SEND_RATE"),
        ("BV_SEND_RATE\u200b", "BV_SEND_RATE"),
        ("SEND_RATE", "BV_SEND_RATE"),
        ("BETWEENVISITS_DATA_DIR", "BV_DATA_DIR"),
        ("BV_DATA_DIRECTORY", "BV_DATA_DIR"),
        ("BV_DB_URL", "BV_DATABASE_URL"),
        ("BV_SMTP_USER", "BV_SMTP_USERNAME"),
        ("BV_STMP_HOST", "BV_SMTP_HOST"),
        ("TWILIO_API_URL", "BV_TWILIO_API_URL"),
        ("BV_TWILIO_AUTH_TOKEN", "TWILIO_AUTH_TOKEN"),
        ("TWILO_AUTH_TOKEN", "TWILIO_AUTH_TOKEN"),
        ("TWILIO_PHONE_NUMBER", "TWILIO_FROM_NUMBER"),
        ("TWILIO_MESSAGING_SID", "TWILIO_MESSAGING_SERVICE_SID"),
    ],
)
def test_a_wrong_name_is_given_its_nearest_setting(mistakes, name, nearest):
    [in_file] = mistakes(f"# Ours\n\n{name}=hunter2\n")
    [in_environment] = mistakes(**{name: "hunter2"})

    assert "line 3 of .env" in in_file.problem
    assert "the environment" in in_environment.problem
    for mistake in (in_file, in_environment):
        assert mistake.fix.endswith(f"is {nearest}.")
        assert "hunter2" not in str(mistake)


@pytest.mark.parametrize(
    "line",
    [
        "BV_SMTP_PASSWORD hunter2",
        "BV_SMTP_PASSWORD: hunter2",
        "BV_SMTP_PASSWORD:hunter2",
        "BV_SMTP_PASSWORD:hunter2==",
        "BV_SMTP_PASSWORDhunter2",
        "BV_SMTP_PASSWORDHUNTER2==",
        "BV_SMTP_PASSWORD-hunter2=",
        'BV_SMTP_PASSWORD="hunter2',
        "export BV_SMTP_PASSWORD='hunter2's'",
        "set BV_SMTP_PASSWORD=hunter2",
        "BV_SMTP_PASSWORD=${hunter2}",
    ],
)
def test_a_line_that_sets_nothing_is_named_but_not_quoted(mistakes, line):
    [mistake] = mistakes(f"BV_SEND_RATE=1\r\n\r\n{line}\r\n")

    assert StorageSettings.load().smtp_password is None
    assert mistake.loses_a_setting
    assert "line 3 of .env" in mistake.problem.lower()
    assert "BV_SMTP_PASSWORD" in str(mistake)
    assert "hunter2" not in str(mistake).lower()


def test_a_secret_that_wrapped_onto_its_own_line_is_not_quoted(mistakes):
    [mistake] = mistakes("TWILIO_AUTH_TOKEN=\nhunter2\n")
    assert "Line 2 " in mistake.problem
    assert "hunter2" not in str(mistake)


@pytest.mark.parametrize(
    "text",
    [
        'BV_CLINIC_NAME="Elm\nBV_TEXTING_HOURS=10:00-11:00\nBV_SMTP_FROM="a@b.test"\n',
        'BV_CLINIC_NAME="Elm\nBV_TEXTING_HOURS=10:00-11:00\nNOTE=x"\n',
        "BV_CLINIC_NAME=ElmBV_TEXTING_HOURS=10:00-11:00\n",
    ],
)
def test_settings_that_another_line_swallows_are_named(mistakes, text):
    [mistake] = mistakes(text)
    assert "texting_hours" not in StorageSettings.load().model_fields_set
    assert "BV_TEXTING_HOURS" in mistake.problem
    assert "Elm" not in str(mistake)


def test_what_may_be_meant_is_told_apart_from_a_lost_setting(mistakes):
    found = mistakes(
        "BV_SEND_RATE=1\nbv_send_rate=2\nBV_SENDRATE=3\n", TWILIO_API_KEY="x", REDIS_URL="x"
    )
    assert [mistake.loses_a_setting for mistake in found] == [False] * 4
    assert "BV_SEND_RATE is set on lines 1 and 2 of .env." in [each.problem for each in found]


def test_what_works_gets_no_remark(mistakes):
    text = (
        "\ufeff# BV_SEND_RATE=9\n\nexport bv_clinic_name = 'Elm # 2'  # ours\nBV_SMTP_HOST=\n"
        'COMPOSE_PROJECT_NAME=x\nSITE=a.test\nBV_PUBLIC_URL="https://${SITE}"\n'
    )
    others = {"PATH": "x", "HOST": "x", "PORT": "x", "DEMO": "x", "TWILIO_EDGE": "x"}
    assert mistakes(text, **others, XDG_DATA_DIRS="x", PUBLIC_URL="x") == []
    assert StorageSettings.load().clinic_name == "Elm # 2"
    assert mistakes(**dict.fromkeys(setting_names(), "x")) == []


def test_a_command_says_so_and_still_runs(mistakes):
    mistakes("BV_CLINC_NAME=Elm\n")
    result = CliRunner().invoke(main, ["wording"])
    assert result.exit_code == 0
    assert result.stderr == (
        "WARNING: BV_CLINC_NAME (line 1 of .env) is not a setting, so it is ignored. "
        "Correct or remove it. The nearest setting is BV_CLINIC_NAME.\n"
    )
