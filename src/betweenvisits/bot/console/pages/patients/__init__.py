"""The list of patients, and everything about one of them."""

from flask import Blueprint

from betweenvisits.bot.console.pages.patients import actions, caregivers, deaths, details, record
from betweenvisits.clinic.results.score_history import rounded
from betweenvisits.clinic.results.survey_history import survey_date
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.clinic.validation.phones import format_phone

blueprint = Blueprint("patients", __name__)
blueprint.add_app_template_filter(format_phone, "phone")
blueprint.add_app_template_filter(without_link_secrets)
blueprint.add_app_template_filter(survey_date)
blueprint.add_app_template_filter(rounded, "rounded_score")

blueprint.get("/patients")(details.index)
blueprint.route("/patients/new", methods=["GET", "POST"])(details.new)
blueprint.route("/patients/<patient_id>/edit", methods=["GET", "POST"])(details.edit)
blueprint.route("/patients/<patient_id>/thresholds", methods=["GET", "POST"])(details.thresholds)

blueprint.route("/patients/<patient_id>", methods=["GET", "POST"])(record.show)
blueprint.get("/patients/<patient_id>/answers/<instrument_id>")(record.answers)
blueprint.get("/patients/<patient_id>/surveys")(record.surveys)

blueprint.route("/patients/<patient_id>/pause", methods=["GET", "POST"])(actions.pause)
blueprint.route("/patients/<patient_id>/death", methods=["GET", "POST"])(deaths.death)
blueprint.post("/patients/<patient_id>/death/retract")(deaths.retract_death)

blueprint.route("/patients/<patient_id>/caregiver", methods=["GET", "POST"])(caregivers.caregiver)
blueprint.post("/patients/<patient_id>/caregiver/remove")(caregivers.remove_caregiver)
blueprint.post("/patients/<patient_id>/caregiver/consent")(caregivers.caregiver_consent)
blueprint.post("/patients/<patient_id>/caregiver/opt-out")(caregivers.caregiver_opt_out)
blueprint.post("/patients/<patient_id>/caregiver/patient-agrees")(caregivers.patient_agrees)

blueprint.post("/patients/<patient_id>/if-untranslated")(actions.if_untranslated)
blueprint.post("/patients/<patient_id>/resume")(actions.resume)
blueprint.post("/patients/<patient_id>/discharge")(actions.discharge)
blueprint.post("/patients/<patient_id>/consent")(actions.consent)
blueprint.post("/patients/<patient_id>/opt-out")(actions.opt_out)
blueprint.post("/patients/<patient_id>/thresholds/clear")(actions.clear_thresholds)
blueprint.post("/patients/<patient_id>/surveys")(actions.send_survey)
blueprint.post("/surveys/<survey_id>/cancel")(actions.cancel_survey)
