"""What a programme would send, shown before it is saved."""

from dataclasses import dataclass
from datetime import date
from itertools import islice
from zoneinfo import ZoneInfo

from betweenvisits.clinic.programmes.definitions import ProgrammeDetails, check_programme
from betweenvisits.clinic.programmes.timing import Calendar, Timing
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import LINK_SECRET_LENGTH, link_to_survey
from betweenvisits.flows import prompts
from betweenvisits.flows.segments import count_segments
from betweenvisits.scoring.instrument import Instrument

DAYS_SHOWN = 8
SAMPLE_NAME = "Alex"


@dataclass(frozen=True)
class SampleTexts:
    instrument: Instrument
    texts: list[tuple[str, int]]
    """Each text, with its number of segments."""

    @property
    def segments(self) -> int:
        return sum(segments for _, segments in self.texts)


@dataclass(frozen=True)
class Preview:
    """The first days and the texts for a patient who joins today, with today as any anchor date."""

    timing: Timing
    days: list[date]
    has_more_days: bool
    samples: list[SampleTexts]


def preview_programme(tx: Transaction, details: ProgrammeDetails, zone: ZoneInfo) -> Preview:
    instruments, timing = check_programme(tx, details), details.timing
    start = timing.usual_start(tx.now, zone, tx.clinic.settings.texting_hours)
    days = list(islice(Calendar(timing, start, start).days_from(start), DAYS_SHOWN + 1))
    samples = [_sample(tx, instrument, details.by_link) for instrument in instruments]
    return Preview(timing, days[:DAYS_SHOWN], len(days) > DAYS_SHOWN, samples)


def _sample(tx: Transaction, instrument: Instrument, by_link: bool) -> SampleTexts:
    wording = tx.clinic.wording
    if by_link:
        link = link_to_survey(tx, "x" * LINK_SECRET_LENGTH)
        texts = [wording("link", name=SAMPLE_NAME, link=link)]
    else:
        texts = prompts.preview(instrument, wording, SAMPLE_NAME)
    return SampleTexts(instrument, [(text, count_segments(text)) for text in texts])
