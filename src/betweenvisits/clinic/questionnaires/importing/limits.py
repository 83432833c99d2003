"""Limits on a questionnaire's file."""

from betweenvisits.clinic.spreadsheets.limits import MB
from betweenvisits.errors import Invalid

MAX_FILE_BYTES = 5 * MB
MAX_UNPACKED_BYTES = 20 * MB
MAX_ZIP_ENTRIES = 1_000
MAX_FIELDS = 10_000
MAX_FIELDS_IN_A_FORM = 1_000
MAX_ITEM_NESTING = 20
MAX_OPTIONS_IN_A_FORM = 5_000
MAX_REDCAP_FORM_LENGTH = 500_000

# Past these, the field or formula is listed as not carried over.
MAX_OPTIONS = 200
MAX_LABEL_LENGTH = 20_000
MAX_FORMULA_LENGTH = 20_000
MAX_FORMULA_NESTING = 50
MAX_FORMULA_PARTS = 3_000
MAX_STEPS = 500_000


def check_form_size(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise Invalid(f"The form has more than {limit:,} {what}.", field="file")
