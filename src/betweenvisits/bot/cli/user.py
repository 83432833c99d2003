"""The `user` commands, which create an admin, list users and reset a sign-in."""

import sys

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.clinic.access import COMMAND_LINE, Role
from betweenvisits.clinic.accounts import users
from betweenvisits.clinic.accounts.passwords import NewPassword
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Invalid

password_stdin = click.option(
    "--password-stdin", is_flag=True, help="Read the password from standard input, with no prompt."
)


class _PasswordInput(Details):
    password: NewPassword


@click.group()
def user() -> None:
    """Create the first admin, or let a locked-out one back in."""


@user.command()
@click.argument("username")
@click.option("--name", help="The person's full name. The default is the username.")
@password_stdin
def create(username: str, name: str | None, password_stdin: bool) -> None:
    """Create an admin, who adds everyone else in the console."""
    profile = {"username": username, "name": name or username, "role": Role.ADMIN}
    details, clinic = users.NewUser.checked(profile), open_clinic(create=True)
    password = _read_password(password_stdin)
    with clinic.write(COMMAND_LINE) as tx:
        users.create_user(tx, details, password, is_temporary=False)
    click.echo(f"Created the admin {details.username}.")


@user.command("list")
def list_users() -> None:
    """Print each username and role."""
    with open_clinic().read(COMMAND_LINE) as tx:
        for one in users.all_users(tx):
            click.echo(f"{one.username}\t{one.role if one.active else 'deactivated'}")


@user.command()
@click.argument("username")
@password_stdin
def reset_password(username: str, password_stdin: bool) -> None:
    """Set a user's password, and sign them out everywhere."""
    clinic = open_clinic()
    with clinic.read(COMMAND_LINE) as tx:
        user_id = users.user_named(tx, username).id
    password = _read_password(password_stdin)
    with clinic.write(COMMAND_LINE) as tx:
        users.reset_password(tx, user_id, password, is_temporary=False)
    click.echo(f"Set the password of {username}.")


@user.command()
@click.argument("username")
def reset_two_step(username: str) -> None:
    """Forget a user's authenticator app, and sign them out everywhere."""
    with open_clinic().write(COMMAND_LINE) as tx:
        users.reset_two_step(tx, users.user_named(tx, username).id)
    click.echo(f"Reset two-step sign-in for {username}.")


def _read_password(from_stdin: bool) -> str:
    if not from_stdin:
        typed = click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True)
        return _PasswordInput.checked({"password": typed}).password
    try:
        line = sys.stdin.buffer.readline().decode("utf-8-sig")
    except UnicodeDecodeError:
        raise Invalid("The password must be UTF-8 text.") from None
    return _PasswordInput.checked({"password": line}).password
