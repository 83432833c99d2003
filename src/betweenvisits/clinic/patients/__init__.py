"""A patient's record, and searching for one. `enrolment` adds and changes patients."""
