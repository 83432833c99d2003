"""Patients and staff going about their business on one site, while a case does its damage."""

import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from random import Random

from chaos.carrier import Carrier
from chaos.checks import find_violations
from chaos.checks.excuses import LIMIT_SECONDS, excuses_for
from chaos.habits import Habits
from chaos.ledger import Ledger, Outage, Record
from chaos.pace import pause, wait_until
from chaos.person import Person
from chaos.record import install_witness, read_record
from chaos.site import AUTH_TOKEN, STORES, WORKERS, Site
from chaos.staff import Staff

GLANCE_SECONDS = 0.2
LONGEST_ENDING_SECONDS = 600


class Trial:
    def __init__(
        self, site: Site, habits: Sequence[Habits], random: Random, is_short: bool
    ) -> None:
        self.site, self.random, self.is_short = site, random, is_short
        self._staff = Staff(site)
        self._people = [
            Person(each, site.twilio, self._staff.want_survey, Random(random.random()))
            for each in habits
        ]
        self.ledger = Ledger([person.story for person in self._people])
        self.carrier = Carrier(site.twilio, self.ledger, Random(random.random()))
        self._arrived = 0
        self._arrivals: list[float] = []
        self._is_over = False

    @property
    def is_quiet(self) -> bool:
        """No patient has anything more to write, and staff have no survey to start."""
        everyone_came = self._arrived == len(self._people)
        return everyone_came and self._staff.is_done and all(each.is_done for each in self._people)

    def open_clinic(self) -> None:
        self.site.start(*STORES)
        token = self.site.create_token()
        self.ledger.secrets = [AUTH_TOKEN, token]
        install_witness(self.site)
        self.site.start("web", *WORKERS)
        self._staff.set_up(token)
        for story in self.ledger.stories:
            pause(0)
            self._staff.enrol(story)

    @contextmanager
    def patients_arriving(self, over_seconds: float) -> Iterator[None]:
        """Begins once one has a question. Leaving waits for all to finish, or to be stuck."""
        gap = over_seconds / len(self._people)
        self._arrivals = [time.time() + gap * number for number in range(len(self._people))]
        with ThreadPoolExecutor() as pool:
            loops = [pool.submit(self._repeat, each) for each in (self._live, self._staff.work)]
            try:
                wait_until(lambda: any(story.shown for story in self.ledger.stories), LIMIT_SECONDS)
                yield
                wait_until(
                    lambda: any(loop.done() for loop in loops) or self._has_ended(),
                    LONGEST_ENDING_SECONDS,
                    every=2,
                )
            finally:
                self._is_over = True
            for loop in loops:
                loop.result()

    @contextmanager
    def outage(self, *parts: str) -> Iterator[None]:
        began_at = time.time()
        self.site.kill(*parts)
        yield
        self.site.start(*parts)
        self.ledger.outages.append(Outage(parts, began_at, time.time()))

    def take_stock(self) -> Record:
        record = read_record(self.site)
        self.ledger.attempts, self.ledger.closed_at = self.carrier.attempts(), time.time()
        return record

    def _has_ended(self) -> bool:
        if self._arrived < len(self._people):
            return False
        phones = [story.phone for story in self.ledger.stories] if self.ledger.lag else [""]
        moments = [end for phone in phones for _, end in excuses_for(self.ledger, phone)]
        moments += [text.created_at.timestamp() for text in self.site.twilio.messages[-1:]]
        if time.time() - max(moments, default=0) > LIMIT_SECONDS + 5:
            return True
        return self.is_quiet and not any(find_violations(self.ledger, self.take_stock()).values())

    def _repeat(self, act: Callable[[], None]) -> None:
        while not self._is_over:
            act()
            pause(GLANCE_SECONDS)

    def _live(self) -> None:
        while self._arrived < len(self._people) and self._arrivals[self._arrived] <= time.time():
            self._staff.want_survey(self._people[self._arrived].story)
            self._arrived += 1
        awaited = self.carrier.phones_with_a_text_in_the_air()
        for person in self._people[: self._arrived]:
            person.live(has_text_in_the_air=person.story.phone in awaited)
