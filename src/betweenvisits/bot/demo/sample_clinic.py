"""The demo's synthetic team and patient."""

from betweenvisits.clinic.enrolment import NewPatient, enrol_patient
from betweenvisits.clinic.schema import whole_schema
from betweenvisits.clinic.settings import Settings
from betweenvisits.clinic.surveys import start_survey
from betweenvisits.clinic.teams import NewTeam, create_team
from betweenvisits.clinic.transaction import Clinic

PATIENT_PHONE = "+12025550143"
TEAM_PHONE = "+12025550199"


def create_sample_clinic(settings: Settings) -> None:
    whole_schema()
    clinic = Clinic(settings)
    clinic.database.migrate()
    with clinic.write() as tx:
        team = create_team(tx, NewTeam(name="Sample care team", alert_phones=[TEAM_PHONE]))
        details = NewPatient(
            external_id="SYNTHETIC-1",
            name="Alex Rivera (synthetic)",
            phone=PATIENT_PHONE,
            timezone="America/New_York",
            team_id=team.id,
            consented=True,
        )
        start_survey(tx, enrol_patient(tx, details).id, "promis-pf-4a")
    clinic.database.engine.dispose()
