"""The `instruments` command, which lists them or shows one as a patient will see it."""

import textwrap
from collections.abc import Sequence

import click

from betweenvisits.bot.cli.library import open_library
from betweenvisits.bot.cli.output import tell
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.wording_file import load_wording
from betweenvisits.flows.prompts import preview
from betweenvisits.flows.segments import count_segments
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Scale


@click.command()
@click.argument("words", nargs=-1, metavar="[ID]")
def instruments(words: tuple[str, ...]) -> None:
    """List the instruments, or show the one with this ID as a patient will see it.

    The list also checks the clinic's own files, and exits with status 1 if one is refused.
    """
    settings = StorageSettings.load()
    library = open_library()
    wording, _ = load_wording(settings)
    match words:
        case () | ("list",):
            _print_list(library.all(), wording)
            if problems := library.problems():
                tell(["", *problems])
                raise click.ClickException("The files named above are not in use.")
        case ("show", instrument_id) | (instrument_id,) if words != ("show",):
            _print_one(library.get(instrument_id), wording)
        case _:
            raise click.UsageError("Give one instrument's id, or none to list them.")


def _print_list(listed: Sequence[Instrument], wording: Wording) -> None:
    rows = [("ID", "QUESTIONS", "TEXTS", "SEGMENTS", "TITLE")]
    for each in listed:
        texts = preview(each, wording)
        counts = (each.max_questions, len(texts), sum(map(count_segments, texts)))
        questions, text_count, segments = map(str, counts)
        if each.is_adaptive:
            questions, text_count, segments = f"up to {questions}", f"up to {text_count}", "varies"
        title = each.title
        if each.missing_t_score:
            title += " (no T-score yet)" if each.is_askable else " (needs a calibration)"
        rows.append((each.id, questions, text_count, segments, title))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())


def _print_one(instrument: Instrument, wording: Wording) -> None:
    click.echo(f"{instrument.title} ({instrument.id}, version {instrument.digest})")
    texts = preview(instrument, wording)
    for number, text in enumerate(texts, start=1):
        click.echo(f"\nText {number}, {_segments(count_segments(text))}")
        click.echo(textwrap.indent(text, "    "))
    click.echo(f"\n{len(texts)} texts, {_segments(sum(map(count_segments, texts)))}.")
    if instrument.is_adaptive:
        click.echo(f"An example: the test picks from {len(instrument.items)} items as it goes.")
    click.echo("\nItems, by the ids that head their columns in a file of answers")
    for item in instrument.items:
        click.echo(f"    {item.id}: {textwrap.shorten(item.text, 80, placeholder='...')}")
    click.echo("\nScales")
    for scale in instrument.scales:
        click.echo(f"    {scale.id}: {_describe(scale)}")
    for paragraph in filter(None, (*instrument.notes, instrument.citation, instrument.licence)):
        click.echo(f"\n{paragraph}")


def _describe(scale: Scale) -> str:
    if not scale.is_available:
        return f"{scale.title}, not available yet"
    alerts = f"alerts on a decline of {scale.threshold.size:g}"
    if not scale.threshold.enabled:
        alerts = "no alerts by default"
    elif scale.backup_for:
        alerts += f" when there is no {' or '.join(scale.backup_for)}"
    return f"{scale.title}, {scale.low:g} to {scale.high:g}, higher is {scale.higher_is}; {alerts}"


def _segments(count: int) -> str:
    return "1 segment" if count == 1 else f"{count} segments"
