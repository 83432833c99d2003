"""Recording a patient's death, and retracting one."""

from flask.typing import ResponseReturnValue
from werkzeug import Response

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.patients.actions import back_to
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.enrolment import deaths
from betweenvisits.clinic.enrolment.patient_care import shares_a_phone
from betweenvisits.clinic.patients.record import get_patient, view_patient


def death(patient_id: str) -> ResponseReturnValue:
    """Confirm and record a death. For one already recorded, the form corrects the day."""
    with reading() as tx:
        form = Form(deaths.Death, {"died_on": get_patient(tx, patient_id).died_on})
    if form.posted:
        with form.catching():
            details = form.details()
            with writing() as tx:
                deaths.record_death(tx, patient_id, details)
            return back_to(patient_id, "The death was recorded. Nothing more is sent.")
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        shares_phone = shares_a_phone(tx, patient)
        return form.render("patients/death.html", patient=patient, shares_phone=shares_phone)


def retract_death(patient_id: str) -> Response:
    with writing() as tx:
        deaths.retract_death(tx, patient_id)
    return back_to(patient_id, "The death was retracted. Take them back into care to text them.")
