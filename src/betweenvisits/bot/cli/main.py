"""The entry point. A command's module loads only when it runs, which keeps start-up quick."""

from importlib import import_module
from typing import Any

import click

from betweenvisits.errors import Refusal

COMMAND_MODULES = {
    "backup": "backup",
    "calibration": "calibration",
    "demo": "demo",
    "doctor": "doctor",
    "export": "export",
    "instruments": "instruments",
    "patients": "patients",
    "replay": "replay",
    "restore": "backup",
    "score": "score",
    "serve": "serve",
    "token": "token",
    "twilio": "twilio",
    "user": "user",
    "web": "serve",
    "wording": "wording",
    "worker": "serve",
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(COMMAND_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMAND_MODULES:
            return None
        module = import_module(f"{__package__}.{COMMAND_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refusal as refusal:
            raise click.ClickException(refusal.message) from None


@click.group(cls=Commands)
@click.version_option(package_name="betweenvisits")
def main() -> None:
    """Health questionnaires by text message, with alerts for care teams."""
