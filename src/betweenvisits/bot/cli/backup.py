"""The `backup` and `restore` commands, for a clinic on embedded storage."""

import os
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import click
from redis import RedisError

from betweenvisits.bot.running.everything import lock_folder
from betweenvisits.bot.running.supervisor import START_WITHIN_SECONDS
from betweenvisits.bot.running.valkey import valkey_child
from betweenvisits.clinic.backups.restoring import restore_backup
from betweenvisits.clinic.backups.saving import prepare_to_save, save_backup
from betweenvisits.clinic.backups.series import next_in_series, remove_older
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clock import utc_now
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.store import ConversationStore
from betweenvisits.workers import redis_connection


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "--keep",
    type=click.IntRange(min=1),
    metavar="COUNT",
    help="With a folder: once the backup is saved, delete all but this many of the newest.",
)
def backup(file: Path, keep: int | None = None) -> None:
    """Save the clinic's data to a new file, whether or not it is running.

    If FILE is a folder, the backup goes in it, named by the time.
    """
    if file.is_dir():
        file = next_in_series(file, utc_now())
    elif keep:
        raise Invalid(f"--keep needs a folder that exists, and {file} is not one.")
    settings = StorageSettings.load()
    prepare_to_save(settings, file)  # Before Valkey is started for nothing.
    try:
        with _redis_running(settings), redis_connection.connect(settings) as redis:
            save_backup(settings, ConversationStore(redis).all_turns(), file, utc_now())
    except RedisError as error:
        raise Conflict(f"Redis failed ({type(error).__name__}), so nothing was saved.") from None
    click.echo(f"Saved {file}. It holds health data and is not encrypted.")
    for older in remove_older(file, keep) if keep else []:
        click.echo(f"Deleted {older}.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def restore(file: Path) -> None:
    """Restore a backup into an empty data folder."""
    settings = StorageSettings.load()
    taken_at = restore_backup(settings, file, utc_now)
    click.echo(
        f"Restored {settings.data_dir} as of {taken_at:%Y-%m-%d %H:%M} UTC.\n"
        "`betweenvisits serve` will fetch patients' later texts from Twilio. Staff must redo\n"
        "their own later changes, above all opt-outs, erasures and revoked access."
    )


@contextmanager
def _redis_running(settings: StorageSettings) -> Iterator[None]:
    """Run a stopped clinic's Valkey for a moment, since it may hold turns that SQL never got."""
    with ExitStack() as stack:
        try:
            redis_connection.require_reachable(settings)
        except Invalid:
            if settings.redis_url:
                raise
            lock = lock_folder(settings.data_dir)
            stack.callback(os.close, lock)
            valkey = valkey_child(settings, lock)
            stack.callback(valkey.stop)
            valkey.start()
            while not valkey.is_ready():
                if valkey.has_exited or time.monotonic() - valkey.started_at > START_WITHIN_SECONDS:
                    raise Conflict(f"The {valkey.name} did not start.") from None
                time.sleep(0.05)
        yield
