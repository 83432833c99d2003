"""Urgent alerts during a large import on SQLite, and just after it."""

import random
import re
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from itertools import count

from sqlalchemy import func, select

from benchmarks import patients
from benchmarks.commands import run_command
from benchmarks.figures import Figure, percentile, require, wait_for
from benchmarks.patients import NURSE, ZONE
from benchmarks.site import TWILIO_SECONDS, Site, csrf_token, new_browser
from betweenvisits.clinic.accounts.tokens import NewToken, create_token
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.clock import utc_now

ROWS = 100_000
DANGER = "I have chest pain"
SECONDS_BETWEEN_TEXTS = 0.5
AFTERMATH_SECONDS = 10
# Each takes some milliseconds, in steps whose size does not depend on how many there are.
ONE_PHONE_CHANGES_IN = 50
LONGEST_IMPORT_SECONDS = 900
DEFAULTS = {"BV_SEND_RATE": str(Settings.model_fields["send_rate"].default)}


def measure() -> Iterator[Figure]:
    with Site(**DEFAULTS) as site, site.serving():
        bystanders = _prepare(site)
        yield from _watch(site, bystanders, "Command, new patients", _by_command)
        yield from _watch(site, bystanders, "API, the same patients changed", _by_api)
    with Site(**DEFAULTS) as site, site.serving():
        yield from _watch(site, _prepare(site), "Console, new patients", _by_console)


def _prepare(site: Site) -> Iterator[str]:
    """Returns phones of patients who are not in the roster, one for each danger text."""
    patients.add_team(site, "Imported", range(ROWS, ROWS + 5000))
    patients.add_programme(site)
    site.twilio.faults.latency = TWILIO_SECONDS
    bystanders = map(patients.phone_of, count(ROWS))
    site.twilio.text_in(next(bystanders), DANGER)
    wait_for("the workers to start", lambda: _alerted_at(site))
    return bystanders


def _roster(*, is_changed: bool = False) -> bytes:
    """Names, ids and phones are each in another order, and half have yet to consent."""
    chance, lines = random.Random(0), ["MRN,Name,Phone,Time zone,Consent"]
    for number, line in enumerate(chance.sample(range(ROWS), ROWS)):
        name = "".join(chance.choices("abcdefghijklmnopqrstuvwxyz", k=8)).title()
        phone, consent = patients.phone_of(line), "yes" if number % 2 else ""
        if is_changed and number % ONE_PHONE_CHANGES_IN == 0:
            phone = phone.replace("+12", "+13")
        lines.append(f"MRN-{number},{name} Synthetic,{phone},{ZONE},{consent}")
    return "\n".join(lines).encode()


def _by_command(site: Site) -> Callable[[], object]:
    (site.folder / "roster.csv").write_bytes(_roster())
    return lambda: run_command(site, "patients", "import", "roster.csv", "--programme", "Weekly")


def _by_api(site: Site) -> Callable[[], object]:
    """Everyone joins a second programme, and some have a new phone."""
    patients.add_programme(site, name="Second")
    with site.clinic.write() as tx:
        headers = {"Authorization": f"Bearer {create_token(tx, NewToken(name='Benchmark'))}"}
    url, file = f"{site.url}/api/v1/rosters/import?programme=Second", _roster(is_changed=True)

    def send() -> None:
        response = new_browser().post(url, file, headers=headers, timeout=LONGEST_IMPORT_SECONDS)
        require(response.ok and response.json()["changed"] == ROWS, response.text)
        changed = site.count(AuditEntry, AuditEntry.action == "patient.changed")
        require(changed == ROWS // ONE_PHONE_CHANGES_IN, f"{changed:,} phones were changed.")

    return send


def _by_console(site: Site) -> Callable[[], object]:
    site.add_user("coordinator")
    (browser, page), file = site.sign_in("coordinator"), _roster()

    def upload_and_confirm() -> None:
        form = {"csrf_token": csrf_token(page), "programme": "Weekly"}
        preview = browser.post(f"{site.url}/rosters", form, files={"file": file}, timeout=300)
        form["previewed"] = re.findall(r'name="previewed" value="([^"]+)"', preview.text)[0]
        done = browser.post(preview.url, form, timeout=LONGEST_IMPORT_SECONDS)
        require(f"Imported: {ROWS:,} new" in done.text, f"The console gave {done.status_code}.")

    return upload_and_confirm


def _watch(
    site: Site, bystanders: Iterator[str], name: str, way: Callable[[Site], Callable[[], object]]
) -> Iterator[Figure]:
    do_import, (patients_before, schedules_before) = way(site), _counts(site)
    sent: dict[str, datetime] = {}
    seen = set()

    def send_danger_text() -> None:
        phone = next(bystanders)
        sent[phone] = utc_now()
        pool.submit(site.twilio.text_in, phone, DANGER)
        time.sleep(SECONDS_BETWEEN_TEXTS)

    with ThreadPoolExecutor(16) as pool:
        started, importing = time.monotonic(), pool.submit(do_import)
        while not importing.done():
            send_danger_text()
            seen.add(_counts(site))
        importing.result()
        seconds = time.monotonic() - started
        for _ in range(round(AFTERMATH_SECONDS / SECONDS_BETWEEN_TEXTS)):
            send_danger_text()

    after = _counts(site)
    require(after[1] == schedules_before + ROWS, "Not every patient joined the programme.")
    if after[0] > patients_before:
        whole = {(patients_before, schedules_before), after}
        require(seen <= whole, "A reader saw some of the new patients without the rest.")
    wait_for("every alert", lambda: sent.keys() <= _alerted_at(site).keys(), every=1)
    alerted_at = _alerted_at(site)
    waits = [(alerted_at[phone] - at).total_seconds() for phone, at in sent.items()]
    yield Figure(f"{name}: {ROWS:,} rows", seconds, "s")
    yield Figure(f"{name}: median of {len(waits)} alerts", percentile(waits, 50), "s")
    yield Figure(f"{name}: slowest alert", max(waits), "s", under=2)


def _counts(site: Site) -> tuple[int, int]:
    """Of patients and schedules, at one moment."""
    with site.clinic.read() as tx:
        counting = select(func.count())
        found = (
            tx.session.scalars(counting.select_from(each)).one() for each in (Patient, Schedule)
        )
        return next(found), next(found)


def _alerted_at(site: Site) -> dict[str, datetime]:
    """By the patient's phone, when Twilio first had the team's text."""
    with site.clinic.read() as tx:
        phones = dict(tx.session.execute(select(Alert.id, Patient.phone).join(Patient)).all())
    return {
        phones[alert_id]: text.created_at
        for text in reversed(site.twilio.conversation(NURSE))
        for alert_id in re.findall(r"/alerts/(\w+)", text.body)
        if alert_id in phones
    }
