"""Running a command against a world's stores and its stand-in for Twilio."""

from click.testing import CliRunner

from betweenvisits.bot.cli.main import main
from betweenvisits.clock import utc_now
from tests.world import ACCOUNT_SID, AUTH_TOKEN, OUR_NUMBER, PUBLIC_URL


def in_the_present(world):
    """Commands read the real clock."""
    world.clock.now = utc_now()
    world.work()
    return world


def run(world, *words, input=None, **changes):
    environment = {
        "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
        "TWILIO_AUTH_TOKEN": AUTH_TOKEN,
        "TWILIO_FROM_NUMBER": OUR_NUMBER,
        "BV_PUBLIC_URL": PUBLIC_URL,
        "BV_CLINIC_NAME": "Elm Clinic",
        "BV_DATA_DIR": str(world.settings.data_dir),
        "BV_DATABASE_URL": world.settings.database_url,
        "BV_REDIS_URL": world.settings.redis_url,
        **changes,
        "BV_TWILIO_API_URL": world.twilio.url,
    }
    return CliRunner(env=environment, catch_exceptions=False).invoke(main, words, input=input)
