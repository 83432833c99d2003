"""Synthetic patients, and what staff and they do."""

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from zoneinfo import ZoneInfo

from benchmarks.figures import require, wait_for
from benchmarks.site import Site
from betweenvisits.clinic.patients.record import patients_on
from betweenvisits.clinic.programmes.definitions import ProgrammeDetails, create_programme
from betweenvisits.clinic.programmes.joining import Enrolment, enrol_in_programme
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.plan import Defaults
from betweenvisits.clinic.rosters.importing.storing import carry_out
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.surveys.record import start_survey
from betweenvisits.clinic.teams.record import NewTeam, create_team
from betweenvisits.clinic.texts.messages import Message, MessageStatus

FORM = "promis-pf-4a"
DOING_WELL, DOING_BADLY = "1212", "4545"
NURSE = "+12025550199"
ZONE = "America/New_York"
_AREA_CODES = (203, 205, 206, 207, 208, 209, 210, 212, 213, 214, 215)


def phone_of(number: int) -> str:
    area, line = divmod(number, 10_000)
    return f"+1{_AREA_CODES[area]}555{line:04}"


def roster_rows(numbers: range) -> list[tuple[str, ...]]:
    rows = [(f"MRN-{n}", f"Synthetic Patient{n}", phone_of(n), ZONE, "yes") for n in numbers]
    return [("MRN", "Name", "Phone", "Time zone", "Consent"), *rows]


def roster_csv(numbers: range) -> bytes:
    return "".join(",".join(row) + "\n" for row in roster_rows(numbers)).encode()


def add_team(site: Site, name: str, numbers: range = range(0)) -> str:
    with site.clinic.write() as tx:
        team = create_team(tx, NewTeam(name=name, alert_phones=[NURSE]))
        if numbers:
            carry_out(tx, plan_import(tx, read_roster(roster_csv(numbers)), Defaults(team=name)))
    return team.id


def add_programme(site: Site, instrument: str = FORM, name: str = "Weekly") -> str:
    """Weekly, at midnight."""
    timing = {"recurrence": {"kind": "days", "every": 7}, "local_time": "00:00"}
    details = ProgrammeDetails(name=name, instruments=[instrument], timing=timing)
    with site.clinic.write() as tx:
        return create_programme(tx, details).id


def schedule_team(site: Site, team_id: str, instrument: str = FORM, *, in_days: int = 0) -> None:
    """By default, the whole team's surveys fall due now."""
    programme_id = add_programme(site, instrument)
    with site.clinic.write() as tx:
        day = tx.now.astimezone(ZoneInfo(ZONE)).date() + timedelta(days=in_days)
        enrol_in_programme(tx, programme_id, Enrolment(team_id=team_id, starts_on=day))


def invite(site: Site, phones: Sequence[str], instrument: str = FORM) -> None:
    """Returns when each phone shows its first question."""
    delivered = (Message.purpose == "prompt", Message.status == MessageStatus.DELIVERED)
    site.wait_until_recorded()
    expected = site.count(Message, *delivered) + len(phones)
    with site.clinic.write() as tx:
        for phone in phones:
            start_survey(tx, patients_on(tx, phone)[0].id, instrument)
    wait_for("invitations", lambda: site.count(Message, *delivered) >= expected)


def answer(site: Site, phones: Sequence[str], replies: str) -> None:
    """Every phone sends each digit in turn, once it has had time to read the question."""
    for reply in replies:
        take_time_to_read(site)
        with ThreadPoolExecutor(8) as pool:
            for text in pool.map(site.twilio.text_in, phones, [reply] * len(phones)):
                require(text.webhook_status == 200, f"A reply got {text.webhook_status}.")
        site.twilio.settle()


def take_time_to_read(site: Site) -> None:
    if seconds := site.services.settings.min_reply_seconds:
        time.sleep(seconds + 1)  # Twilio's log keeps whole seconds.
