"""The `patients death` command. It imports the database code only when it runs."""

import click

from betweenvisits.bot.cli.privacy import record_number_argument


@click.command()
@record_number_argument
@click.option("--on", "died_on", metavar="YYYY-MM-DD", help="The day, if it is known.")
@click.option("--yes", is_flag=True, help="Do not ask first.")
def death(record_number: str, died_on: str | None, yes: bool) -> None:
    """Record that a patient has died. Works while the clinic is stopped."""
    from betweenvisits.bot.cli.clinic import open_clinic
    from betweenvisits.clinic.access import COMMAND_LINE
    from betweenvisits.clinic.enrolment.deaths import Death, record_death
    from betweenvisits.clinic.patients.record import get_by_record_number

    details, clinic = Death.checked({"died_on": died_on}), open_clinic()
    with clinic.read(COMMAND_LINE) as tx:
        patient = get_by_record_number(tx, record_number)
    if not yes:
        click.confirm(f"Record that {patient.name} has died?", abort=True)
    with clinic.write(COMMAND_LINE) as tx:
        record_death(tx, patient.id, details)
    click.echo("Recorded. Nothing more is sent.")
