"""The `wording` command, which prints the built-in texts and danger settings."""

from collections.abc import Iterable

import click

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.wording_file import load_wording
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES
from betweenvisits.flows.reading.danger import LIMITS, SIGNS
from betweenvisits.flows.wording import DEFAULT_CATALOGUE


@click.command()
def wording() -> None:
    """Check the clinic's wording.toml, and print the built-in texts and danger settings."""
    _, danger = load_wording(StorageSettings.load())
    click.echo(DEFAULT_CATALOGUE)
    click.echo("# A patient's reading alarms at a _from limit or more, or under a _below limit.")
    click.echo("# Set one to false to turn it off.")
    for name, limit in LIMITS.items():
        in_force = danger.limits.get(name, "off")
        yours = "" if in_force == limit.default else f"; yours is {in_force}"
        click.echo(f"danger_limits.{name} = {limit.default}  # {limit.measure.unit}{yours}")
    click.echo("\n# The kinds of built-in sign. If you replace danger_phrases, set this too.")
    _echo_list("danger_signs", SIGNS)
    click.echo("\n# Set more_danger_phrases to add to this list, or danger_phrases to replace it.")
    _echo_list("danger_phrases", DEFAULT_DANGER_PHRASES)
    if off := [kind for kind in SIGNS if kind not in danger.signs]:
        click.echo(f"Your wording.toml turns off these danger_signs: {', '.join(off)}.", err=True)


def _echo_list(key: str, entries: Iterable[str]) -> None:
    click.echo(f"{key} = [")
    for entry in entries:
        click.echo(f'    "{entry}",')
    click.echo("]")
