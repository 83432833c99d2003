"""The page on which a patient answers a survey that was sent as a link."""

from betweenvisits.bot.survey_page.views import blueprint

__all__ = ["blueprint"]
