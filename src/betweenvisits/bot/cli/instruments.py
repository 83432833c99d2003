"""The `instruments` commands, which list them or show one as a patient will see it."""

import textwrap
from collections.abc import Sequence

import click

from betweenvisits.bot.cli.library import open_library
from betweenvisits.bot.cli.output import tell
from betweenvisits.bot.cli.questionnaire_import import import_questionnaire
from betweenvisits.clinic.questionnaires.costs import texts_of
from betweenvisits.clinic.questionnaires.words import item_rules, scale_advice
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.live_settings import settings_in_force
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Scale

_KINDS = {"choose_all": " (all that apply)", "number": " (a number)", "free_text": " (free text)"}


class _ShownByDefault(click.Group):
    """Takes `instruments ID` for `instruments show ID`."""

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        return super().resolve_command(ctx, args if args[0] in self.commands else ["show", *args])


@click.group(cls=_ShownByDefault, invoke_without_command=True)
@click.pass_context
def instruments(context: click.Context) -> None:
    """List, show or import instruments. Give just an ID to show that one."""
    if context.invoked_subcommand is None:
        context.invoke(list_instruments)


@instruments.command("list")
def list_instruments() -> None:
    """List the instruments. Exits with status 1 if one of the clinic's files is refused."""
    library = open_library()
    _print_list(library.all(), _wording())
    for path in library.replaced_files().values():
        tell([f"{path} is not in use, since the clinic has saved a questionnaire with its id."])
    if problems := library.problems():
        tell(["", *problems])
        raise click.ClickException("The files named above are not in use.")


@instruments.command()
@click.argument("instrument_id", metavar="ID")
@click.option("--language", default="", metavar="CODE", help="Show a translation, such as es.")
def show(instrument_id: str, language: str) -> None:
    """Show an instrument as a patient will see it, with the cost of each text."""
    _print_one(open_library().get(instrument_id), _wording(), language)


instruments.add_command(show, "preview")
instruments.add_command(import_questionnaire, "import")


def _wording() -> Wording:
    return settings_in_force(StorageSettings.load()).wording


def _print_list(listed: Sequence[Instrument], wording: Wording) -> None:
    rows = [("ID", "QUESTIONS", "TEXTS", "SEGMENTS", "TITLE")]
    for each in listed:
        texts = texts_of(each, wording)
        counts = (each.max_questions, len(texts), sum(text.segments for text in texts))
        questions, text_count, segments = map(str, counts)
        if each.is_adaptive or each.has_branches:
            questions, text_count, segments = f"up to {questions}", f"up to {text_count}", "varies"
        title = each.title + (f" [{', '.join(each.languages)}]" if each.languages[1:] else "")
        if each.missing_t_score:
            title += " (no T-score yet)" if each.is_askable else " (needs a calibration)"
        rows.append((each.id, questions, text_count, segments, title))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(map(str.ljust, row, widths)).rstrip())


def _print_one(instrument: Instrument, wording: Wording, language: str) -> None:
    texts = texts_of(instrument, wording, language)
    click.echo(f"{instrument.title} ({instrument.id}, version {instrument.digest})")
    click.echo(f"Languages: {', '.join(instrument.languages)}")
    for number, text in enumerate(texts, start=1):
        click.echo(f"\nText {number}, {text.cost}")
        click.echo(textwrap.indent(text.body, "    "))
    click.echo(f"\n{len(texts)} texts, {sum(text.segments for text in texts)} segments.")
    if instrument.is_adaptive:
        click.echo(f"An example: the test picks from {len(instrument.items)} items as it goes.")
    click.echo("\nItems, by the ids that head their columns in a file of answers")
    for number, item in enumerate(instrument.items, start=1):
        short = textwrap.shorten(item.text, 80, placeholder="...")
        click.echo(f"    {number}. {item.id}: {short}{_KINDS.get(item.kind, '')}")
        for rule in item_rules(instrument, item, language):
            click.echo(f"        {rule}")
    click.echo("\nScales" if instrument.scales else "\nIt has no scales.")
    for scale in instrument.scales:
        click.echo(f"    {scale.id}: {_describe(scale)}")
        for advice in scale_advice(scale, language):
            click.echo(f"        {advice}")
    for paragraph in filter(None, (*instrument.notes, instrument.citation, instrument.licence)):
        click.echo(f"\n{paragraph}")


def _describe(scale: Scale) -> str:
    if not scale.is_available:
        return f"{scale.title}, not available yet"
    span = f"{scale.title}, {scale.low:g} to {scale.high:g}"
    if not scale.has_direction:
        return f"{span}; no alerts until staff say which way is worse, under Questionnaires"
    alerts = f"alerts on a decline of {scale.threshold.size:g}"
    if not scale.threshold.enabled:
        alerts = "no alerts by default"
    elif scale.backup_for:
        alerts += f" when there is no {' or '.join(scale.backup_for)}"
    return f"{span}, higher is {scale.higher_is}; {alerts}"
