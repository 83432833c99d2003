"""How a response says that questionnaires lack some patients' language."""

from pydantic import Field

from betweenvisits.bot.api.framework.views import View


class MissingLanguageView(View):
    missing: str = Field(description="Which questionnaires lack which language, in words.")
    sent_as_it_is: int = Field(description="Patients who are texted them all the same.")
    asked_by_team: int = Field(description="Patients whose team gets an alert when one is due.")
    undecided: int = Field(description="Of those texted, the ones for whom nobody has chosen.")
