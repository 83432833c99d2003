"""The `instruments import` command."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, get_args

import click

from betweenvisits.bot.cli.clinic import open_clinic
from betweenvisits.bot.cli.library import open_library
from betweenvisits.bot.cli.options import file_argument
from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import (
    ALL,
    Direction,
    ImportOptions,
    QuestionnairePlan,
    plan_import,
    read_form,
    save_import,
    settings_from,
)
from betweenvisits.clinic.questionnaires.importing.source import GAP_HEADINGS
from betweenvisits.clinic.spreadsheets.table import read_file


@click.command()
@file_argument
@click.option("--id", required=True, metavar="ID", help="Its id in the clinic's library.")
@click.option("--form", metavar="NAME", help="The form to import, if the file has several.")
@click.option("--title", help="What staff will see it called.")
@click.option("--language", metavar="CODE", help="The language of the file's wording, such as es.")
@click.option(
    "--higher-is",
    multiple=True,
    metavar="[SCORE=]worse|better",
    help="Which way every score runs, or one of them.",
)
@click.option(
    "--self-harm",
    multiple=True,
    metavar="[FIELD=]N|all|off",
    help="Alert on every answer but option N, on all of them, or on none.",
)
@click.option(
    "--ask-everyone",
    multiple=True,
    metavar="FIELD",
    help="Ask this though its condition cannot be carried over.",
)
@click.option("--replace", is_flag=True, help="Overwrite a questionnaire with this id.")
@click.option("--dry-run", is_flag=True, help="Say what would be imported, and save nothing.")
def import_questionnaire(file: Path, dry_run: bool, **given: Any) -> None:
    """Import a REDCap dictionary or instrument zip, or a FHIR R4 Questionnaire.

    It lists what cannot be carried over, and then saves the rest. The same form in another
    language, imported under the same id, becomes a translation.
    """
    settings = {name: settings_from(given[name]) for name in ("higher_is", "self_harm")}
    options = ImportOptions.checked(given | settings)
    forms = open_forms(read_file(file))
    reading = read_form(forms, options)
    plan = plan_import(open_library(), reading)
    click.echo("\n".join(_gaps_and_notes(plan)))
    if refusal := plan.refusal("add --replace"):
        raise refusal
    if sys.stdin.isatty() and not dry_run and plan.sets_rules:
        plan = plan_import(open_library(), read_form(forms, _ask(plan)))
    for line in _rules(plan):
        click.echo(line)
    if not dry_run:
        with open_clinic(create=True).write(COMMAND_LINE) as tx:
            save_import(tx, plan)
    click.echo("Nothing was saved." if dry_run else plan.outcome)


def _gaps_and_notes(plan: QuestionnairePlan) -> Iterator[str]:
    yield f"{plan.form}: {plan.summary}"
    for kind, heading in GAP_HEADINGS.items():
        if reasons := plan.gaps_by_reason(kind):
            yield f"\n{heading}:"
            for reason, gaps in reasons.items():
                yield f"    {', '.join(gap.field for gap in gaps)}: {reason}"
    yield ""
    if any(gap.can_ask_everyone and gap.kind == "left_out" for gap in plan.gaps):
        yield "To ask a question without its condition, add --ask-everyone FIELD."
    yield from plan.notes
    if first := next(iter(plan.converted.items.values()), None):
        # It has the form's introduction, which may say more than should be on a lock screen.
        yield f"The first question reads: {first.prompt}"


def _rules(plan: QuestionnairePlan) -> Iterator[str]:
    for question in plan.self_harm:
        yield f"{question.item.id} is about self-harm. {question.settings[question.setting]}."
        if question.is_unclear:
            yield "    We cannot tell which answer denies it. Use --self-harm, or the editor."
    for scale in plan.scales:
        direction = (
            f"higher is {scale.higher_is}"
            if scale.has_direction
            else "no decline alerts until you say which way is worse, in the console"
        )
        yield f"Score {scale.id}, {scale.low:g} to {scale.high:g}: {direction}."


def _ask(plan: QuestionnairePlan) -> ImportOptions:
    """The options, with the answers of the person at the terminal."""
    directions, alerts = dict(plan.options.higher_is), dict(plan.options.self_harm)
    for scale in plan.scales:
        if not scale.has_direction and directions.keys().isdisjoint((ALL, scale.id)):
            choices = click.Choice(get_args(Direction))
            directions[scale.id] = click.prompt(
                f"{scale.title}: higher is", "unknown", type=choices
            )
    for question in plan.self_harm:
        if question.is_unclear:
            click.echo(f"This is about self-harm: {question.item.prompt}")
            for setting, words in question.settings.items():
                click.echo(f"    {setting}: {words}")
            choices = click.Choice(list(question.settings))
            alerts[question.item.id] = click.prompt("Which", question.setting, type=choices)
    return plan.options.model_copy(update={"higher_is": directions, "self_harm": alerts})
