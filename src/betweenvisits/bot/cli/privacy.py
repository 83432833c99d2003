"""`patients export`, `opt-out` and `erase`. They import the database code only when they run."""

import click

record_number_argument = click.argument("record_number")


@click.command()
@record_number_argument
def export(record_number: str) -> None:
    """Print everything that is held about one patient, as JSON."""
    from betweenvisits.bot.cli.clinic import open_clinic
    from betweenvisits.clinic.access import COMMAND_LINE
    from betweenvisits.clinic.patients.record import get_by_record_number
    from betweenvisits.clinic.privacy.export import export_patient

    with open_clinic().read(COMMAND_LINE) as tx:
        document = export_patient(tx, get_by_record_number(tx, record_number).id)
    click.echo(document.encode())  # As bytes, so it is UTF-8 in any locale.


@click.command("opt-out")
@record_number_argument
def opt_out(record_number: str) -> None:
    """Record that a patient told staff to stop the texts. Works while the clinic is stopped."""
    from betweenvisits.bot.cli.clinic import open_clinic
    from betweenvisits.clinic.access import COMMAND_LINE
    from betweenvisits.clinic.enrolment.consent import record_opt_out
    from betweenvisits.clinic.patients.record import get_by_record_number

    with open_clinic().write(COMMAND_LINE) as tx:
        record_opt_out(tx, get_by_record_number(tx, record_number).id)
    click.echo("Recorded. Only a START text from their number can undo it.")


@click.command()
@record_number_argument
@click.option("--yes", is_flag=True, help="Do not ask first.")
def erase(record_number: str, yes: bool) -> None:
    """Erase one patient for good. If their number has opted out, it stays so."""
    from betweenvisits.bot.cli.clinic import open_clinic
    from betweenvisits.clinic.access import COMMAND_LINE
    from betweenvisits.clinic.patients.record import get_by_record_number
    from betweenvisits.clinic.privacy.erasure import erase_patient, unresolved_alert_count

    clinic = open_clinic()
    with clinic.read(COMMAND_LINE) as tx:
        patient = get_by_record_number(tx, record_number)
        alerts = unresolved_alert_count(tx, patient)
    if not yes:
        warning = f" Their unresolved alerts ({alerts}) go too." if alerts else ""
        click.confirm(f"Erase {patient.name}? This cannot be undone.{warning}", abort=True)
    with clinic.write(COMMAND_LINE) as tx:
        erase_patient(tx, patient.id, record_number)
    click.echo("Erased from the database. A running worker clears Redis within seconds.")
