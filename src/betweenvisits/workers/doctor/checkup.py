"""Runs all of `doctor`'s checks, skipping those that an earlier failure makes meaningless."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, suppress
from functools import partial
from typing import TypeVar

from betweenvisits.clinic.settings.environment import Settings, StorageSettings
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.settings.mistakes import find_mistakes
from betweenvisits.clinic.storage.disks import disk_fault
from betweenvisits.clinic.storage.live_settings import settings_in_force
from betweenvisits.errors import Invalid
from betweenvisits.workers.doctor import running, storage, twilio
from betweenvisits.workers.doctor.findings import Finding, failed, ok, skipped, warning
from betweenvisits.workers.services import Services

Subject = TypeVar("Subject")
Section = tuple[str, list[Finding]]


def run_checks() -> Iterator[Section]:
    settings, for_storage = None, None
    mistakes = [
        (failed if mistake.loses_a_setting else warning)(mistake.problem, mistake.fix)
        for mistake in find_mistakes(os.environ)
    ]
    try:
        settings = Settings.load()
        yield "Settings", [*mistakes, *_check_settings(settings)]
    except Invalid as refusal:
        yield "Settings", [*mistakes, failed(refusal.message, "See docs/going-live.md.")]
    with suppress(Invalid):
        for_storage = StorageSettings.load()

    database = _run_check(storage.check_database, for_storage, "the settings")
    yield "Database", database
    yield "Redis", _run_check(storage.check_redis, for_storage, "the settings")
    check_own_files = partial(storage.check_own_files, with_saved=_passed(database))
    yield "Own files", _run_check(check_own_files, for_storage, "the settings")

    account = _run_check(twilio.check_account, settings, "the settings")
    yield "Twilio", account
    yield (
        "Webhook",
        _run_check(twilio.check_webhook, settings if _passed(account) else None, "Twilio"),
    )

    with ExitStack() as stack:
        services = None
        if settings and _passed(database):
            with suppress(Invalid):
                services = stack.enter_context(closing(Services(settings)))
        needs = "the settings, the database and the wording file"
        yield "Workers", _run_check(running.check_workers, services, needs)
        yield "Waiting work", _run_check(running.check_waiting_work, services, needs)
        yield "Admin", _run_check(running.check_admin, services, needs)


def _check_settings(settings: Settings) -> Iterator[Finding]:
    yield ok("All that are needed are set.")
    if not settings.public_url.startswith("https://"):
        yield warning("BV_PUBLIC_URL is not https.", "Put a TLS proxy in front before real use.")
    if settings.twilio_api_url:
        yield warning(
            "Texts go to a stand-in, not to Twilio.", "Unset BV_TWILIO_API_URL to go live."
        )
    with suppress(Invalid):  # A faulty file is reported under its own heading.
        yield from _check_saved_settings(settings_in_force(settings))


def _check_saved_settings(in_force: InForce) -> Iterator[Finding]:
    if not in_force.is_named:
        fix = "Set its name under Settings in the console, or set BV_CLINIC_NAME."
        yield warning("Texts do not name your clinic.", fix)
    for problem in (*in_force.problems, *in_force.wording.warnings()):
        yield warning(problem, "See Settings in the console.")


def _run_check(
    check: Callable[[Subject], Iterator[Finding]], subject: Subject | None, needs: str
) -> list[Finding]:
    """Run one check, or report it as skipped if what it examines could not be loaded."""
    if subject is None:
        return [skipped(needs)]
    try:
        return list(check(subject))
    except Exception as error:
        # Only the type: a library's message can quote a password or a row.
        words = disk_fault(error) or f"The check itself failed ({type(error).__name__})."
        return [failed(words, "See the server's log, and check this user's permissions.")]


def _passed(findings: list[Finding]) -> bool:
    return all(finding.verdict in ("ok", "warning") for finding in findings)
