"""The entry point. A command's module loads only when it runs, which keeps start-up quick."""

import logging
import os
import sys
from importlib import import_module
from typing import Any

import click

from betweenvisits.errors import Refusal

COMMAND_MODULES = {
    "backup": "bot.cli.backup",
    "calibration": "bot.cli.calibration",
    "demo": "demo.command",
    "doctor": "bot.cli.doctor",
    "export": "bot.cli.export",
    "history": "bot.cli.history",
    "instruments": "bot.cli.instruments",
    "patients": "bot.cli.patients",
    "replay": "bot.cli.replay",
    "restore": "bot.cli.backup",
    "score": "bot.cli.score",
    "serve": "bot.cli.serve",
    "token": "bot.cli.token",
    "twilio": "bot.cli.twilio",
    "user": "bot.cli.user",
    "web": "bot.cli.serve",
    "wording": "bot.cli.wording",
    "worker": "bot.cli.serve",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMAND_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMAND_MODULES:
            return None
        module = import_module(f"betweenvisits.{COMMAND_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refusal as refusal:
            raise click.ClickException(refusal.message) from None
        except Exception as error:
            if words := _storage_fault(error):
                _drop_unwritable_output()
                raise click.ClickException(words) from None
            raise


@click.group(cls=Commands)
@click.version_option(package_name="betweenvisits")
@click.option("--settings-checked", is_flag=True, hidden=True, help="For `serve`'s own children.")
@click.pass_context
def main(context: click.Context, settings_checked: bool = False) -> None:
    """Health questionnaires by text message, with alerts for care teams."""
    # dotenv would warn of some bad lines itself, at every load and without naming the setting.
    logging.getLogger("dotenv").setLevel(logging.ERROR)
    # `demo` reads no settings, and `doctor` lists their mistakes among its findings.
    if not settings_checked and context.invoked_subcommand not in ("demo", "doctor"):
        _warn_of_mistaken_settings()


def _warn_of_mistaken_settings() -> None:
    from betweenvisits.clinic.settings.mistakes import find_mistakes

    for mistake in find_mistakes(os.environ):
        click.secho(f"WARNING: {mistake.problem} {mistake.fix}", fg="yellow", bold=True, err=True)


def _storage_fault(error: Exception) -> str | None:
    from betweenvisits.clinic.storage.disks import disk_fault

    file = error.filename if isinstance(error, OSError) else None
    if file and isinstance(error, PermissionError):
        return f"This user may not use {file}. Run this as the clinic's user, and check its owner."
    fault = disk_fault(error)
    return f"Cannot write {file}. {fault}" if file and fault else fault


def _drop_unwritable_output() -> None:
    """Discard output that cannot be written, or Python would report the fault again as it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
