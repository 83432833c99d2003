from betweenvisits.bot.app import create_app
from betweenvisits.clinic.backups.restoring import restore_backup
from betweenvisits.clinic.backups.saving import save_backup
from betweenvisits.clinic.storage import data_folder
from betweenvisits.clinic.storage.database import Database
from betweenvisits.workers.outgoing.sender import Sender
from betweenvisits.workers.services import Services


def migrated_folder(folder):
    """A data folder with its own SQLite, whichever database the other tests run on."""
    database = Database(data_folder.sqlite_url(data_folder.prepare(folder)))
    database.migrate()
    database.engine.dispose()
    return folder


def back_up(world, path, turns=None):
    save_backup(world.settings, turns or world.services.store.all_turns(), path, world.clock())
    return path


def restore(world, backup, folder):
    """The machine is lost. Twilio, the phones and the clock carry on."""
    world.twilio.flush_receipts()
    world.services.redis.flushall()
    world.services.close()
    world.settings = world.settings.model_copy(update={"data_dir": folder, "database_url": None})
    restore_backup(world.settings.model_copy(update={"redis_url": None}), backup, world.clock)
    world.services = Services(world.settings, world.clock)
    world.clinic, world.app = world.services.clinic, create_app(world.services)
    world.sender = Sender(world.services)
