"""The `wording` command, which prints the built-in texts and danger settings."""

from collections.abc import Iterable

import click

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.live_settings import settings_in_force
from betweenvisits.flows.languages import language_name
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.reading.danger import LIMITS, SIGNS
from betweenvisits.flows.segments import count_segments
from betweenvisits.flows.wording import CATALOGUES, DEFAULT_CATALOGUE, Wording

_USUAL_TEXTS = ("consent_request", "greeting", "reminder", "thanks", "safety")


@click.command()
@click.option(
    "--language", metavar="CODE", help="Print only our texts in this language, such as es."
)
def wording(language: str | None) -> None:
    """Check the clinic's wording files, and print the built-in texts and danger settings."""
    in_force = settings_in_force(StorageSettings.load())
    texts, danger = in_force.wording, in_force.danger_words
    if language is None:
        click.echo(DEFAULT_CATALOGUE)
        _echo_danger(danger)
    elif language in CATALOGUES:
        click.echo(CATALOGUES[language])
    else:
        raise click.BadParameter(
            f"we have texts in {' and '.join(CATALOGUES)}. To add a language, translate those.",
            param_hint="--language",
        )
    click.echo("\n# Segments of your usual texts. `wording --language es` prints our Spanish.")
    for code in texts.languages:
        click.echo(f"# {language_name(code)} ({code}): {_segments(texts.in_language(code))}")
    for warning in [*in_force.problems, *texts.warnings()]:
        click.echo(warning, err=True)


def _segments(texts: Wording) -> str:
    fields = {
        "name": "Alex",
        "count": 10,
        "topic": texts("general_topic"),
        "how_often": texts("every_week"),
    }
    return ", ".join(f"{key} {count_segments(texts(key, **fields))}" for key in _USUAL_TEXTS)


def _echo_danger(danger: DangerWords) -> None:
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
        kinds = ", ".join(off)
        click.echo(f"Your clinic turns off these danger_signs: {kinds}.", err=True)


def _echo_list(key: str, entries: Iterable[str]) -> None:
    click.echo(f"{key} = [")
    for entry in entries:
        click.echo(f'    "{entry}",')
    click.echo("]")
