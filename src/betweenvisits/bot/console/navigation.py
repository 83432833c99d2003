"""The console's menu."""

from typing import NamedTuple

from betweenvisits.bot.console.requests import actor
from betweenvisits.clinic.access import Role


class Section(NamedTuple):
    blueprint: str
    label: str
    role: Role


DAILY = (
    Section("alerts", "Inbox", Role.CLINICIAN),
    Section("patients", "Patients", Role.CLINICIAN),
    Section("programmes", "Programmes", Role.CLINICIAN),
    Section("overview", "Overview", Role.CLINICIAN),
)
OCCASIONAL = (
    Section("teams", "Teams", Role.COORDINATOR),
    Section("instruments", "Questionnaires", Role.CLINICIAN),
    Section("exports", "Exports", Role.CLINICIAN),
    Section("settings", "Settings", Role.ADMIN),
    Section("users", "Users", Role.ADMIN),
    Section("tokens", "API tokens", Role.ADMIN),
    Section("audit", "Audit log", Role.ADMIN),
    Section("health", "System health", Role.ADMIN),
)


def menu() -> list[list[Section]]:
    has = actor().has
    return [[item for item in group if has(item.role)] for group in (DAILY, OCCASIONAL)]
