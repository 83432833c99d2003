"""The languages in a roster: those that we have no wording in, and those that a programme lacks."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, partial

from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.tables import RUNNING, Programme
from betweenvisits.clinic.programmes.translations import Untranslated
from betweenvisits.clinic.rosters.importing.plan import Change, ImportPlan, Remark
from betweenvisits.clinic.rosters.importing.records import KnownRecords
from betweenvisits.clinic.rosters.reading import RosterRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.languages import lacking
from betweenvisits.flows.languages import ENGLISH, NAMES, language_name
from betweenvisits.scoring.instrument import Instrument

MOST_LANGUAGES_NAMED = 10


def drop_unknown_languages(tx: Transaction, plan: ImportPlan) -> None:
    """Keep each row whose language the clinic has no wording in, without it, and say so."""
    offered, counts = {None, *tx.clinic.wording.languages}, Counter[str]()

    def usable(row: RosterRow) -> RosterRow:
        if row.language is None or row.language in offered:
            return row
        name = language_name(row.language) if row.language in NAMES else quoted(row.language)
        counts[name] += 1
        plan.remarks.append(Remark(row, f"We have no wording in {name}, so it is not used."))
        return replace(row, language=None)

    plan.roster.rows = list(map(usable, plan.roster.rows))
    plan.without_wording = counts.total()
    if counts:
        named = (f"{name} ({count:,})" for name, count in counts.most_common(MOST_LANGUAGES_NAMED))
        plan.roster.notes.append(
            f"Languages that we have no wording in: {', '.join(named)}. New patients with these"
            " are texted in English, and others keep the language that they have."
        )


class TranslationCheck:
    """Finds whom a finished plan leaves with a questionnaire that lacks their language."""

    def __init__(
        self, tx: Transaction, records: KnownRecords, programmes: Iterable[Programme]
    ) -> None:
        self._records, self._programmes = records, list(programmes)
        self._instruments = cache(partial(look_up_instruments, tx))
        self._gaps: dict[str, dict[str, Instrument]] = defaultdict(dict)

    def apply(self, plan: ImportPlan) -> None:
        """Count them in the plan, and give staff's choice to those who have none."""
        choice, choices = plan.decisions.if_untranslated, list[str | None]()
        for at, addition in enumerate(plan.new):
            row, programme = addition.row, addition.programme
            if programme and not row.landline and self._lacks([programme], row.language or ENGLISH):
                plan.new[at] = replace(addition, row=replace(row, if_untranslated=choice))
                choices.append(choice)
        for change in plan.changed:
            if self._change_lacks(change):
                # A large import compares each row again later, so the row carries the choice.
                change.row = replace(
                    change.row, if_untranslated=change.row.if_untranslated or choice
                )
                earlier = self._records.patients[change.row.external_id].if_untranslated
                if change.row.if_untranslated and not earlier:
                    change.details["if_untranslated"] = change.row.if_untranslated
                choices.append(earlier or change.row.if_untranslated)
        if choices:
            gaps = {language: found.values() for language, found in self._gaps.items()}
            plan.untranslated = Untranslated.of(gaps, choices)

    def _change_lacks(self, change: Change) -> bool:
        known = self._records.patients[change.row.external_id]
        programmes = [change.joins] if change.joins else []
        if language := self._records.caregiver_languages.get(known.id):
            return self._lacks(programmes, language)
        if "language" in change.details:
            for programme in self._programmes:
                schedule = self._records.schedules.get((known.id, programme.id))
                programmes += [programme] if schedule and schedule.status in RUNNING else []
        language = change.details.get("language", known.language)
        return not known.landline and self._lacks(programmes, language)

    def _lacks(self, programmes: Iterable[Programme], language: str) -> bool:
        instruments = (each for programme in programmes for each in self._instruments(programme)[0])
        if missing := lacking(instruments, language):
            self._gaps[language] |= {each.id: each for each in missing}
        return bool(missing)
