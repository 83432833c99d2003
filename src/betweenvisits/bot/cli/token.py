import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.tokens import NewToken, create_token


@click.group()
def token() -> None:
    """Manage API tokens."""


@token.command()
@click.argument("name")
@click.option("--read-only", is_flag=True, help="The token can read but not change anything.")
def create(name: str, read_only: bool) -> None:
    """Print a new token. It is shown only this once."""
    details = NewToken.checked({"name": name, "read_only": read_only})
    with open_clinic().write(COMMAND_LINE) as tx:
        secret = create_token(tx, details)
    click.echo(secret)
