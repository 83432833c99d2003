"""Staff's main pages and the scheduler's idle tick, as the clinic grows tenfold."""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import median
from timeit import repeat

import requests

from benchmarks import large_clinic
from benchmarks.figures import Figure, require
from benchmarks.site import Site
from betweenvisits.workers.surveys.scheduler import start_due_surveys

SMALL, LARGE = 10_000, 100_000
ROLES = ("coordinator", "clinician")
TRIES = 11


def measure() -> Iterator[Figure]:
    with Site() as site:
        team_ids, patient_id = large_clinic.add_first_patient(site)
        for role in ROLES:
            site.add_user(role, team_ids[:1])
        large_clinic.copy_patient(site, patient_id, team_ids, range(1, SMALL))
        small = _milliseconds(site, patient_id)
        large_clinic.copy_patient(site, patient_id, team_ids, range(SMALL, LARGE))
        large = _milliseconds(site, patient_id)
    for name in small:
        yield Figure(f"{name}, {SMALL:,} patients", small[name], "ms", under=200)
        yield Figure(f"{name}, {LARGE:,} patients", large[name], "ms", under=200)
        yield Figure(f"{name}, growth", large[name] / small[name], "times", under=2)


def _milliseconds(site: Site, patient_id: str) -> dict[str, float]:
    """For a page, the slower of a coordinator's view of all teams and a clinician's of one."""
    pages = {"Inbox": "/", "Patient list": "/patients", "Patient page": f"/patients/{patient_id}"}
    with site.serving():
        browsers = [site.sign_in(role)[0] for role in ROLES]
        times = {
            name: max(_median_ms(partial(_read, browser, site.url + path)) for browser in browsers)
            for name, path in pages.items()
        }
    require(not start_due_surveys(site.services), "The scheduler was not idle.")
    return times | {"Idle scheduler tick": _median_ms(partial(start_due_surveys, site.services))}


def _read(browser: requests.Session, url: str) -> None:
    response = browser.get(url, allow_redirects=False, timeout=30)
    require("Synthetic Patient" in response.text, f"{url} gave {response.status_code}, no patient.")


def _median_ms(work: Callable[[], object]) -> float:
    return 1000 * median(repeat(work, repeat=TRIES, number=1))
