"""The blueprint of the questionnaire pages, and what all their templates use."""

from flask import Blueprint, request

from betweenvisits.bot.context import services
from betweenvisits.clinic.questionnaires.costs import CostedText, texts_of
from betweenvisits.clinic.questionnaires.words import score_in_words
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.scoring.instrument import Instrument

blueprint = Blueprint("instruments", __name__)


@blueprint.context_processor
def _for_templates() -> dict[str, object]:
    return {
        "in_words": condition_in_words,
        "score_in_words": score_in_words,
        "costed": CostedText,
    }


def chosen_language(instrument: Instrument) -> str:
    asked_for = request.args.get("language", "")
    return asked_for if asked_for in instrument.languages else instrument.language


def texts_in(instrument: Instrument, language: str = "") -> list[CostedText]:
    return texts_of(instrument, services().clinic.wording, language)
