from flask import Blueprint

from betweenvisits.bot.api.requests import Json, body, reading, writing
from betweenvisits.clinic.enrolment import NewPatient, enrol_patient
from betweenvisits.clinic.patients import Patient, view_patient

blueprint = Blueprint("patients", __name__)


@blueprint.post("/patients")
def create() -> tuple[Json, int]:
    details = body(NewPatient)
    with writing() as tx:
        return describe(enrol_patient(tx, details)), 201


@blueprint.get("/patients/<patient_id>")
def show(patient_id: str) -> Json:
    with reading() as tx:
        return describe(view_patient(tx, patient_id))


def describe(patient: Patient) -> Json:
    fields = ("id", "external_id", "name", "phone", "timezone", "team_id", "consented", "texting")
    return {field: getattr(patient, field) for field in fields}
