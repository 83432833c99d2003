"""Who answered a survey, in words."""

from typing import Protocol


class HasRespondent(Protocol):
    @property
    def caregiver_name(self) -> str | None: ...

    @property
    def caregiver_relationship(self) -> str | None: ...


def respondent(survey: HasRespondent) -> str | None:
    """Such as `Rosa Ruiz (daughter)`. None if the patient answered."""
    name, relationship = survey.caregiver_name, survey.caregiver_relationship
    return f"{name} ({relationship})" if name and relationship else name
