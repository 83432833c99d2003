"""The `token` commands, which create, list and revoke API tokens."""

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.accounts.tokens import NewToken, all_tokens, create_token, revoke_token


@click.group()
def token() -> None:
    """Manage API tokens."""


@token.command()
@click.argument("name")
@click.option("--read-only", is_flag=True, help="The token can read but not change anything.")
def create(name: str, read_only: bool) -> None:
    """Print a new token. It is shown only this once."""
    details = NewToken.checked({"name": name, "read_only": read_only})
    with open_clinic(create=True).write(COMMAND_LINE) as tx:
        secret = create_token(tx, details)
    click.echo(secret)


@token.command("list")
def list_tokens() -> None:
    """Print each token's id, day of creation, access and name."""
    with open_clinic().read(COMMAND_LINE) as tx:
        for one in all_tokens(tx):
            access = "revoked" if one.revoked_at else "read-only" if one.read_only else "full"
            click.echo(f"{one.id}\t{one.created_at:%Y-%m-%d}\t{access}\t{one.name}")


@token.command()
@click.argument("id_or_name")
def revoke(id_or_name: str) -> None:
    """Stop a token from working, at once and for good."""
    with open_clinic().write(COMMAND_LINE) as tx:
        revoke_token(tx, id_or_name)
    click.echo(f"Revoked {id_or_name}.")
