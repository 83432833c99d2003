"""Choosing a patient's second record, merging it, and undoing that."""

from collections.abc import Sequence

from flask import Blueprint, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.merging.merging import Duplicate, Merge, merge_patients
from betweenvisits.clinic.merging.preview import likely_duplicates, preview_merge
from betweenvisits.clinic.merging.undoing import preview_undo, undo_merge
from betweenvisits.clinic.patients.record import Patient, view_patient
from betweenvisits.clinic.patients.search import PatientFilter, list_patients

blueprint = Blueprint("merging", __name__)


@blueprint.get("/patients/<patient_id>/merge")
def choose(patient_id: str) -> str:
    actor().require(Role.COORDINATOR)
    wanted = query(PatientFilter)
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        page = list_patients(tx, wanted) if wanted.q else None
        found: Sequence[Patient] = page.items if page else likely_duplicates(tx, patient)
        others = [each for each in found if each is not patient]
        return render_template("merging/choose.html", patient=patient, others=others, page=page)


@blueprint.route("/patients/<patient_id>/merge/<duplicate_id>", methods=["GET", "POST"])
def merge(patient_id: str, duplicate_id: str) -> ResponseReturnValue:
    form = Form(Merge)
    if form.posted:
        with form.catching():
            is_confirmed = form.value("same_person") == "true"
            details = form.details(duplicate_id=duplicate_id, same_person=is_confirmed)
            with writing() as tx:
                merge_patients(tx, patient_id, details)
            return done("The records were merged.", url_for("patients.show", patient_id=patient_id))
    with reading() as tx:
        return form.render(
            "merging/merge.html", preview=preview_merge(tx, patient_id, duplicate_id)
        )


@blueprint.route("/patients/<patient_id>/merge/<duplicate_id>/undo", methods=["GET", "POST"])
def undo(patient_id: str, duplicate_id: str) -> ResponseReturnValue:
    form = Form(Duplicate)
    if form.posted:
        with form.catching():
            with writing() as tx:
                undo_merge(tx, patient_id, form.details(duplicate_id=duplicate_id))
            restored = url_for("patients.show", patient_id=duplicate_id)
            return done("The merge was undone. This is the record that came back.", restored)
    with reading() as tx:
        return form.render("merging/undo.html", preview=preview_undo(tx, patient_id, duplicate_id))
