"""Staff's main pages and the scheduler's idle tick, as the clinic grows tenfold."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import median
from timeit import repeat

import requests
from sqlalchemy import delete, select

from benchmarks import large_clinic
from benchmarks.figures import Figure, require
from benchmarks.site import Site
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.reports.cohorts.stored import StoredTallies, count_large_programmes
from betweenvisits.workers.surveys.scheduler import start_due_surveys

SMALL, LARGE = 10_000, 100_000
ROLES = ("coordinator", "clinician")
TRIES = 11
MUST_NOT_GROW = ("Inbox", "Patient list", "Patient page", "Programme page", "Idle scheduler tick")


def measure() -> Iterator[Figure]:
    with Site() as site:
        team_ids, patient_id = large_clinic.add_first_patient(site)
        for role in ROLES:
            site.add_user(role, team_ids[:1])
        large_clinic.copy_patient(site, patient_id, team_ids, range(1, SMALL))
        pages = pages_to_time(site, patient_id, team_ids)
        _count_programme(site)
        small = _milliseconds(site, pages)
        large_clinic.copy_patient(site, patient_id, team_ids, range(SMALL, LARGE))
        counting = _count_programme(site)
        large = _milliseconds(site, pages)
    for name in small:
        yield Figure(f"{name}, {SMALL:,} patients", small[name], "ms", under=200)
        yield Figure(f"{name}, {LARGE:,} patients", large[name], "ms", under=200)
        if name in MUST_NOT_GROW:
            yield Figure(f"{name}, growth", large[name] / small[name], "times", under=2)
    yield Figure(f"Counting a programme in the background, {LARGE:,} patients", counting, "s")


def pages_to_time(site: Site, patient_id: str, team_ids: Sequence[str]) -> dict[str, str]:
    with site.clinic.read() as tx:
        programme_id = tx.session.scalars(select(Programme.id)).one()
        alert = tx.session.scalars(select(Alert).filter_by(patient_id=patient_id)).one()
        alert_id, survey_id = alert.id, alert.survey_id
    by_score = "/patients?sort=score&metric=promis-pf/t"
    return {
        "Inbox": "/",
        "Alert page": f"/alerts/{alert_id}",
        "Patient page": f"/patients/{patient_id}",
        "Survey page": f"/surveys/{survey_id}",
        "Patient list": "/patients",
        "List by score": "/patients?sort=score",
        "List by change": "/patients?sort=change",
        "List by alerts": "/patients?sort=alerts",
        "List by score, page 20": f"{by_score}&page=20",
        "List by score, narrow search": f"{by_score}&q=Patient0",
        "List by score, wide search": f"{by_score}&q=an",
        "List by score, of those with none": f"{by_score}&standing=awaiting_consent",
        "List by score, one team": f"{by_score}&team_id={team_ids[0]}",
        "Search by birth date": "/patients?q=3/4/1956",
        "Programme page": f"/programmes/{programme_id}",
        "Programme page, from each start": f"/programmes/{programme_id}?by=anchor",
    }


def _milliseconds(site: Site, pages: dict[str, str]) -> dict[str, float]:
    """For a page, the slower of a coordinator's view of all teams and a clinician's of one."""
    with site.serving():
        browsers = [site.sign_in(role)[0] for role in ROLES]
        times = {
            name: max(_median_ms(partial(_read, browser, site.url + path)) for browser in browsers)
            for name, path in pages.items()
        }
    require(not start_due_surveys(site.services), "The scheduler was not idle.")
    return times | {"Idle scheduler tick": _median_ms(partial(start_due_surveys, site.services))}


def _count_programme(site: Site) -> float:
    """The processor seconds that a worker spends on the programme's figures."""
    with site.clinic.write() as tx:
        tx.session.execute(delete(StoredTallies))
    began = time.process_time()
    require(bool(list(count_large_programmes(site.clinic))), "The programme was not counted.")
    return time.process_time() - began


def _read(browser: requests.Session, url: str) -> None:
    response = browser.get(url, allow_redirects=False, timeout=30)
    require(response.status_code == 200, f"{url} gave {response.status_code}.")
    expected = "response rate" if "/programmes/" in url else "Synthetic Patient"
    # In one team, nobody may have been born on that day.
    require(expected in response.text or "1956" in url, f"{url} lacks {expected!r}.")


def _median_ms(work: Callable[[], object]) -> float:
    return 1000 * median(repeat(work, repeat=TRIES, number=1))
