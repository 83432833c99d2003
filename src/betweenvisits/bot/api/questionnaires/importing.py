"""Routes that import a questionnaire. The request's body is the file itself."""

from typing import Any

from pydantic import Field

from betweenvisits.bot.api.framework.requests import read_file_body
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import View
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.questionnaires.documents import editable_document
from betweenvisits.clinic.questionnaires.importing import planning
from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import ConvertedForm, QuestionnairePlan
from betweenvisits.clinic.questionnaires.importing.source import GapKind
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Instruments")


class ImportQuery(planning.WhatToImport):
    higher_is: str = Field(
        default="", description="`worse` or `better`, or a list such as `total=worse,sleep=better`."
    )
    self_harm: str = Field(
        default="",
        description="A list such as `q9=1`. Each is the number of the option that denies it, "
        "`all` to alert on every answer, or `off`.",
    )
    ask_everyone: str = Field(
        default="", description="Fields to ask though their conditions cannot be carried over."
    )


class GapView(View):
    field: str
    kind: GapKind
    reason: str
    can_ask_everyone: bool


class SelfHarmView(View):
    item: str
    setting: str
    settings: dict[str, str] = Field(description="Each setting that it can have, in words.")
    is_unclear: bool = Field(description="We cannot tell which answer denies it, so all alert.")


class QuestionnaireImportView(View):
    form: str
    language: str
    extent: planning.Extent = Field(description="How much of the form is carried over.")
    action: planning.Action
    problem: str | None = Field(description="Why it cannot be saved.")
    gaps: list[GapView]
    notes: list[str]
    self_harm: list[SelfHarmView]
    definition: dict[str, Any] | None


def _read(query: ImportQuery) -> ConvertedForm:
    def entries(text: str) -> list[str]:
        return [each.strip() for each in text.split(",") if each.strip()]

    lists = {
        "higher_is": planning.settings_from(entries(query.higher_is)),
        "self_harm": planning.settings_from(entries(query.self_harm)),
        "ask_everyone": entries(query.ask_everyone),
    }
    options = planning.ImportOptions.checked(query.model_dump() | lists)
    return planning.read_form(open_forms(read_file_body()), options)


@routes.post("/instruments/import/check", read_file=_read, is_dry_run=True)
def check_instrument_import(
    tx: Transaction, query: ImportQuery, body: ConvertedForm
) -> QuestionnaireImportView:
    """See what importing a REDCap or FHIR questionnaire would carry over. Nothing is saved."""
    tx.actor.require(Role.COORDINATOR)
    return _view(planning.plan_import(tx.clinic.library, body))


@routes.post("/instruments/import", read_file=_read)
def import_instrument(
    tx: Transaction, query: ImportQuery, body: ConvertedForm
) -> QuestionnaireImportView:
    """Import a REDCap dictionary or instrument zip, or a FHIR R4 Questionnaire."""
    plan = planning.plan_import(tx.clinic.library, body)
    planning.save_import(tx, plan)
    return _view(plan)


def _view(plan: QuestionnairePlan) -> QuestionnaireImportView:
    refusal = plan.refusal()
    return QuestionnaireImportView.of(
        plan,
        problem=refusal and refusal.message,
        self_harm=[SelfHarmView.of(each, item=each.item.id) for each in plan.self_harm],
        definition=plan.instrument and editable_document(plan.instrument),
    )
