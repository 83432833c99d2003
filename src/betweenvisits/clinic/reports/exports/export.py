"""Checking and auditing a request for an export, and then streaming its CSV."""

import csv
import io
import re
import unicodedata
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.reports.exports.columns import CsvSheet, last_columns, survey_columns
from betweenvisits.clinic.reports.exports.dictionary import dictionary_rows
from betweenvisits.clinic.reports.exports.long import LongSheet
from betweenvisits.clinic.reports.exports.pseudonyms import Pseudonyms, clinic_pseudonyms
from betweenvisits.clinic.reports.exports.records import read_records
from betweenvisits.clinic.reports.exports.selection import (
    ExportRequest,
    Layout,
    Selection,
    select_surveys,
)
from betweenvisits.clinic.reports.exports.wide import WideSheet
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.scoring.instrument import Instrument

# The quote is left open on purpose, so that a strict CSV reader refuses the whole file.
CUT_SHORT = b'"INCOMPLETE: this export failed part way. Delete this file and export again.\r\n'


@dataclass(frozen=True)
class Export:
    clinic: Clinic
    actor: Actor
    selection: Selection
    pseudonyms: Pseudonyms | None

    @property
    def filename(self) -> str:
        request = self.selection.request
        programme = self.selection.programme
        parts = (
            _for_filename(programme.name) if programme else None,
            request.instrument or "surveys",
            request.layout,
            "deidentified" if request.deidentified else None,
            "dictionary" if request.dictionary else None,
        )
        return "-".join(filter(None, parts)) + ".csv"

    def chunks(self) -> Generator[bytes, None, None]:
        """Yield the CSV in UTF-8.

        A failure after the first chunk yields `CUT_SHORT`, then raises.
        """
        has_begun = False
        try:
            for rows in self._batches():
                text = io.StringIO()
                csv.writer(text).writerows(rows)
                yield text.getvalue().encode()
                has_begun = True
        except Exception:
            if has_begun:
                yield CUT_SHORT
            raise

    def _batches(self) -> Iterator[Iterable[list[str]]]:
        request = self.selection.request
        today = next((i for i in self.clinic.library.all() if i.id == request.instrument), None)
        with read_records(self.clinic, self.actor, self.selection, self.pseudonyms) as records:
            sheet = self._sheet(today, records.versions)
            if request.dictionary:
                versions = {each.digest: each for each in (today, *records.versions) if each}
                yield dictionary_rows(sheet, sorted(versions.values(), key=lambda each: each.id))
                return
            yield [sheet.header]
            for batch in records.batches:
                yield (row for record in batch for row in sheet.rows(record))

    def _sheet(self, today: Instrument | None, versions: Sequence[Instrument]) -> CsvSheet:
        is_identified = self.pseudonyms is None
        columns, last = survey_columns(self.pseudonyms), last_columns(is_identified=is_identified)
        if self.selection.request.layout is Layout.WIDE:
            return WideSheet(columns, today, versions, last, with_text=is_identified)
        return LongSheet(columns, with_text=is_identified, last=last)


def _for_filename(name: str) -> str:
    """In ASCII, since it goes in an HTTP header."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"\w+", plain.lower()))[:60] or "programme"


def open_export(tx: Transaction, request: ExportRequest) -> Export:
    """Check and audit a request, and return the export to stream.

    It needs a write transaction. Commit that before reading `chunks`, so that the audit comes
    first.
    """
    selection = select_surveys(tx, request)
    pseudonyms = clinic_pseudonyms(tx) if request.deidentified else None
    tx.audit("surveys.exported", selection.for_audit, patient_id=selection.patient_id)
    return Export(tx.clinic, tx.actor, selection, pseudonyms)
