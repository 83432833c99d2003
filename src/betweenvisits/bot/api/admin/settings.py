"""Routes for the clinic's name, call-back number, texting hours, wording and danger list."""

from typing import Literal

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Number, View
from betweenvisits.clinic.preferences import basics, danger_list, wording
from betweenvisits.clinic.preferences.basics import BasicsChange
from betweenvisits.clinic.preferences.danger_list import DangerChange, DangerTrial
from betweenvisits.clinic.preferences.saving import read_settings
from betweenvisits.clinic.preferences.wording import WordingChange
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES
from betweenvisits.flows.reading.danger import LIMITS, SIGNS

routes = Routes("Settings")

_FIXED = "The variable or file that sets each entry which cannot be changed here."


class SettingsView(View):
    revision: int
    clinic_name: str
    clinic_phone: str | None
    texting_hours: str
    languages: list[str] = Field(description="Those that a patient can be given.")
    fixed: dict[str, str] = Field(description=_FIXED)
    programmes_outside_hours: list[str] = Field(
        description="The ids of those whose surveys are moved to keep to texting hours."
    )
    warnings: list[str]


class OurTextView(View):
    key: str
    heading: str
    text: str | None = Field(description="Null if the language lacks it.")
    default: str | None
    is_changed: bool
    fixed_by: str | None = Field(description="The file that sets it, if any.")
    fields: list[str]
    reads: str = Field(description="With sample values in its fields.")
    segments: int | None = Field(description="Of this text alone. Null for the survey page's.")
    warnings: list[str]


class WordingView(View):
    revision: int
    language: str
    is_in_use: bool = Field(description="False until it has the texts of consent and safety.")
    texts: list[OurTextView]


class DangerListView(View):
    revision: int
    signs: dict[str, bool]
    limits: dict[str, Literal[False] | Number] = Field(description="False for one that is off.")
    phrases: list[str] = Field(description="The clinic's own.")
    built_in_phrases: list[str]
    phrases_off: list[str] = Field(description="The built-in ones that are ignored.")
    file_phrases: list[str] = Field(description="Those that `wording.toml` adds.")
    fixed: dict[str, str] = Field(description=_FIXED)


class DangerVerdictView(View):
    would_alert: bool


@routes.get("/settings")
def show_settings(tx: Transaction) -> SettingsView:
    """Show the clinic's name, call-back number and texting hours."""
    return _settings_view(tx, read_settings(tx))


@routes.patch("/settings")
def change_settings(tx: Transaction, body: BasicsChange) -> SettingsView:
    """Change the clinic's name, call-back number or texting hours."""
    return _settings_view(tx, basics.change_basics(tx, body))


@routes.get("/settings/wording/<language>")
def show_wording(tx: Transaction, language: str) -> WordingView:
    """Show every text of ours in a language."""
    return _wording_view(read_settings(tx), language)


@routes.patch("/settings/wording/<language>")
def change_wording(tx: Transaction, language: str, body: WordingChange) -> WordingView:
    """Change or reset texts. The first that is saved in a language adds that language."""
    return _wording_view(wording.change_wording(tx, language, body), language)


@routes.post("/settings/wording/<language>/preview", is_dry_run=True)
def preview_wording(tx: Transaction, language: str, body: WordingChange) -> WordingView:
    """Show how the texts would read after a change, without saving it."""
    drafted = wording.preview_wording(tx, language, body)
    revision = read_settings(tx).saved.revision
    return _wording_view(drafted, language).model_copy(update={"revision": revision})


@routes.get("/settings/danger")
def show_danger_list(tx: Transaction) -> DangerListView:
    """Show the signs, phrases and limits that bring the safety reply and an urgent alert."""
    return _danger_view(read_settings(tx))


@routes.patch("/settings/danger")
def change_danger_list(tx: Transaction, body: DangerChange) -> DangerListView:
    """Change the danger list. Turning a phrase, a sign or a limit off needs `confirmed`."""
    return _danger_view(danger_list.change_danger_list(tx, body))


@routes.post("/settings/danger/try", is_dry_run=True)
def try_danger_list(tx: Transaction, body: DangerTrial) -> DangerVerdictView:
    """Say whether a sentence would alert, after any changes given. Nothing is saved."""
    return DangerVerdictView(would_alert=danger_list.would_alert(tx, body))


def _settings_view(tx: Transaction, in_force: InForce) -> SettingsView:
    hours = in_force.settings.texting_hours
    return SettingsView.of(
        in_force.settings,
        revision=in_force.saved.revision,
        texting_hours=str(hours),
        languages=in_force.wording.languages,
        fixed=in_force.fixed,
        programmes_outside_hours=[each.id for each in basics.programmes_outside(tx, hours)],
        warnings=[*in_force.problems, *in_force.wording.warnings()],
    )


def _wording_view(in_force: InForce, language: str) -> WordingView:
    return WordingView(
        revision=in_force.saved.revision,
        language=language,
        is_in_use=language in in_force.wording.languages,
        texts=[OurTextView.of(text) for text in wording.list_texts(in_force, language)],
    )


def _danger_view(in_force: InForce) -> DangerListView:
    danger = in_force.danger_words
    return DangerListView(
        revision=in_force.saved.revision,
        signs={kind: kind in danger.signs for kind in SIGNS},
        limits={name: danger.limits.get(name, False) for name in LIMITS},
        built_in_phrases=list(DEFAULT_DANGER_PHRASES),
        **danger_list.phrase_lists(in_force),
        fixed={
            name: place
            for name, place in in_force.fixed.items()
            if name.startswith(("signs.", "limits.", "phrases"))
        },
    )
