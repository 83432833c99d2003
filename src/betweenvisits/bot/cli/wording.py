import click

from betweenvisits.clinic.settings import StorageSettings
from betweenvisits.clinic.wording_file import load_wording
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES
from betweenvisits.flows.wording import DEFAULT_CATALOGUE


@click.command()
def wording() -> None:
    """Check the clinic's wording.toml, and print the built-in texts and danger phrases."""
    load_wording(StorageSettings.load())
    click.echo(DEFAULT_CATALOGUE)
    click.echo("# Set more_danger_phrases to add to this list, or danger_phrases to replace it.")
    click.echo("danger_phrases = [")
    for phrase in DEFAULT_DANGER_PHRASES:
        click.echo(f'    "{phrase}",')
    click.echo("]")
