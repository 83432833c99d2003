"""What is done to the site, and when."""

from redis import Redis

from chaos.pace import pause
from chaos.poison import poison_queue, poison_stream
from chaos.site import EVERYTHING, WORKERS
from chaos.stores import erase_valkey_files
from chaos.trial import Trial

PATIENTS_PER_STORM = 170
STORM_SECONDS = 50
# Long enough to see stranded work miss its limit before the next kill excuses it.
CALM_SECONDS = 65
EACH_PART = (("web",), WORKERS, ("redis",), ("database",))
COMBINATIONS = (EVERYTHING, ("database", WORKERS[0]), ("redis", "web"))


def kill_everything_in_turn(trial: Trial) -> None:
    """Storms of kills with calm between them. Twilio misbehaves until the last storm ends."""
    patients, random = len(trial.ledger.stories), trial.random
    storms = -(-patients // PATIENTS_PER_STORM)
    arriving_for = min(storms * (STORM_SECONDS + CALM_SECONDS) - CALM_SECONDS, patients * 0.6)
    with trial.patients_arriving(arriving_for):
        trial.carrier.is_faulty = True
        for storm in range(storms):
            pause(CALM_SECONDS if storm else 3)
            _poison(trial)
            victims = [*EACH_PART, COMBINATIONS[storm % len(COMBINATIONS)]]
            for parts in random.sample(victims, len(victims)):
                pause(random.uniform(2, 6))
                with trial.outage(*parts):
                    pause(random.uniform(1, 6))
        trial.carrier.is_faulty = False


def wipe_redis(trial: Trial) -> None:
    """First when it holds answers and STOPs that SQL has not seen, then with everything running."""
    with trial.patients_arriving(10):
        pause(12)
        with trial.outage(*WORKERS):
            pause(10)
            _wipe(trial)
            pause(7)
        pause(trial.random.uniform(12, 18))
        _wipe(trial)


def _wipe(trial: Trial) -> None:
    with trial.outage("redis"):
        erase_valkey_files(trial.site.folder)


def _poison(trial: Trial) -> None:
    with Redis.from_url(trial.site.redis_url) as redis:
        trial.ledger.poisoned_turns += poison_stream(redis)
        poison_queue(redis)
