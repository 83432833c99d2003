"""The `calibration` commands, which load licensed scoring tables and item calibrations."""

from pathlib import Path

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.library import open_library
from betweenvisits.bot.cli.output import tell
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.instruments.calibrations import read_scoring_file
from betweenvisits.clinic.results.rescoring import rescore_history
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import Calibration
from betweenvisits.scoring.items import item_key
from betweenvisits.scoring.scores import scorer_for


@click.group()
def calibration() -> None:
    """Add the licensed figures that T-scores need."""


@calibration.command()
@click.argument("instrument_id", metavar="INSTRUMENT")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--rescore", "then_rescore", is_flag=True, help="Then rescore past surveys too.")
@click.pass_context
def load(context: click.Context, instrument_id: str, file: Path, then_rescore: bool) -> None:
    """Check a scoring table or an item calibration, and use it for new surveys.

    A table has the columns raw,t,se and serves INSTRUMENT alone. A calibration has the columns
    item_id,a,b1,b2,b3,b4 and serves every form on INSTRUMENT's metric. Printed headings such as
    Raw Score, Slope and CB1 do too. Either replaces the one loaded before it. A running clinic
    needs no restart.
    """
    library = open_library()
    library.get(instrument_id)  # A mistyped id is reported before any fault in the file.
    before = {each.digest for each in library.all()}
    loaded = read_scoring_file(file)
    click.echo(f"Saved as {library.install(instrument_id, loaded)}")
    for each in library.all():
        if each.digest not in before or each.id == instrument_id:
            click.echo(f"{each.id}: {_t_method(each)}")
    if isinstance(loaded, Calibration):
        _print_assumptions(loaded, library.all())
    elif library.get(instrument_id).response_model:
        click.echo("The table is not in use, because a calibration covers this form.")
    tell(library.problems())
    if then_rescore:
        open_clinic(create=True)  # A calibration may be the first thing that a clinic loads.
        context.invoke(rescore)


@calibration.command()
def rescore() -> None:
    """Score past surveys again with what is loaded now. No alert is raised or withdrawn."""
    counts = rescore_history(open_clinic(), COMMAND_LINE)
    click.echo(f"Surveys rescored: {counts.changed.total()}")
    for instrument_id, count in sorted(counts.left.items()):
        click.echo(f"Left as they were, since {instrument_id} now asks other questions: {count}")


def _t_method(instrument: Instrument) -> str:
    scale = instrument.t_scale
    if scale is None or not scale.is_available:
        return "no T-score"
    method = scorer_for(instrument).methods[scale.id]
    model = instrument.response_model
    return f"{method}, from {len(model.items)} of {len(scale.items)} items" if model else method


def _print_assumptions(loaded: Calibration, instruments: list[Instrument]) -> None:
    used = {
        item_key(item.id): item
        for each in instruments
        if each.response_model
        for item in each.response_model.items
    }
    if unused := [item_id for item_id in loaded.items if item_key(item_id) not in used]:
        click.echo(f"No form uses these items: {', '.join(unused)}")
    for item_id, parameters in loaded.items.items():
        item = used.get(item_key(item_id))
        if item and len(parameters.b) + 1 < len(item.options):
            merged: dict[int, list[str]] = {}
            for choice, category in parameters.categories_for(item).items():
                merged.setdefault(category, []).append(item.label_of(choice))
            groups = (" = ".join(labels) for labels in merged.values() if len(labels) > 1)
            click.echo(f"Check that {item_id} merges these options: {'; '.join(groups)}")
