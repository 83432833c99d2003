"""How the settings page presents our texts: a section and a heading for each, and sample fields."""

from datetime import date

from betweenvisits.clinic.surveys.record import LINK_SECRET_LENGTH
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.wording import defaults

SAMPLE_DAY = date(2027, 1, 4)
SAMPLES = {
    "name": "Alex",
    "patient": "Sam",
    "phone": "(202) 555-0123",
    "link": "/s/" + "x" * LINK_SECRET_LENGTH,
    "count": "4",
    "number": "2",
    "label": "Sometimes",
    "answer": "Sometimes",
    "low": "0",
    "high": "10",
    "low_label": "none",
    "high_label": "worst",
    "day": "4",
    "time": "8:00 AM",
    "weekday": "Monday",
    "month": "Jan",
}

_HEADINGS = {
    "Consent and stopping": {
        "consent_request": "The consent request",
        "consent_given": "After a yes",
        "consent_declined": "After a no",
        "opted_out": "After STOP",
        "opted_in": "After START",
        "check_opt_out": "When a text may mean stop",
        "check_wrong_number": "When it may be a wrong number",
        "wrong_number": "After a wrong number",
    },
    "Safety": {
        "safety": "The safety reply",
        "staff_alerted": "After URGENT",
        "after_safety": "Before the next question, after the safety reply",
        "back_to_questions": "How to go back to the questions",
        "call_us": "The call-back number",
    },
    "Surveys by text": {
        "greeting": "The greeting",
        "greeting_again": "The greeting, when a survey starts again",
        "greeting_recheck": "The greeting of a recheck",
        "reminder": "The reminder",
        "thanks": "After the last answer",
        "link": "The invitation with a link",
        "link_recheck": "The invitation to a recheck, with a link",
        "link_again": "The link, sent again",
        "progress": "The question's number",
        "progress_up_to": "The question's number, where some may not be asked",
        "progress_adaptive": "The question's number, in an adaptive survey",
        "whose_question": "Whose question it is",
        "option": "One option",
        "number_range": "Asking for a number, with labelled ends",
        "number_range_plain": "Asking for a number",
        "choose_all": "Asking for all that apply",
        "none_of_these": "The option for none",
        "free_text": "Asking for the patient's own words",
    },
    "When a reply is not an answer": {
        "ask_again": "Asking again",
        "ask_again_after_message": "Asking again, after a message for staff",
        "ask_again_whole": "When a whole number is needed",
        "ask_again_exclusive": "When two options cannot go together",
        "ask_again_words": "When words may not be meant as the answer",
        "ask_again_picture": "After a picture",
        "stop_asking": "When we give up asking",
        "suggest": "Checking what was meant",
        "maybe_addition": "When it may belong to the last answer",
        "not_seen": "When our question may not have arrived",
        "out_of_order": "When texts arrive out of order",
        "too_soon": "When two texts come together",
    },
    "What a patient can ask for": {
        "help": "After HELP",
        "back": "After BACK",
        "back_at_start": "After BACK, at the first question",
        "answer_changed": "After changing an answer",
        "answer_added": "After adding to an answer",
        "too_late_to_change": "When an answer can no longer be changed",
        "later": "After LATER",
        "resume": "After READY",
        "language_offer": "Offering this language",
        "language_changed": "After changing to this language",
        "language_not_in_survey": "When a questionnaire lacks this language",
        "language_unavailable": "When we lack a language",
    },
    "Other texts from a patient": {
        "message_passed_on": "Thanks for a message",
        "message_noted": "Passing a message to the care team",
        "message_noted_for_staff": "Passing on a message from an unknown number",
        "may_wait": "Saying that a message may wait",
        "closed": "When the team is closed",
        "nothing_open": "When no question is open",
        "unknown_number": "To an unknown number",
        "sorry_for_death": "After news of a death",
        "held_for_death": "Pausing after news of a death",
        "sorry_for_hospital": "After news of a hospital stay",
        "held_for_hospital": "Pausing for a hospital stay",
        "held_for_staff": "Pausing until staff have looked",
        "hold_lifted": "Carrying on after a pause",
    },
    "The survey's web page": {
        "page_title": "The title",
        "page_welcome": "The welcome",
        "page_count": "How many questions there are",
        "page_about": "Whom the questions are about",
        "page_start": "The Start button",
        "page_emergency": "The page's emergency advice",
        "page_safety_title": "The title of the safety advice",
        "page_advice_title": "The title of the clinic's advice",
        "page_progress": "The question's number on the page",
        "page_anchor": "One end of a range",
        "page_choose_all": "Asking for all that apply, on the page",
        "page_none": "The option for none, on the page",
        "page_number": "Asking for a number, on the page",
        "page_next": "The Next button",
        "page_back": "The Back button",
        "page_skip": "The Skip button",
        "page_choose": "When no option is chosen",
        "page_choose_several": "When none of several is chosen",
        "page_write": "When nothing is written",
        "page_exclusive": "When two options cannot go together, on the page",
        "page_out_of_date": "When the page was out of date",
        "page_thanks_title": "The last page's title",
        "page_thanks": "The last page",
        "page_closed_title": "A closed link's title",
        "page_closed": "A closed link",
        "page_trouble_title": "The title after a fault",
        "page_trouble": "After a fault",
        "page_try_again": "The Try again button",
    },
    "Words inside other texts": {
        "unnamed_clinic": "The clinic, until it has a name",
        "general_topic": "A questionnaire's topic, if it has none",
        "count_up_to": "The most questions",
        "how_often": "How often we text, with no programme",
        "every_day": "Daily",
        "every_few_days": "Every few days",
        "every_week": "Weekly",
        "every_few_weeks": "Every few weeks",
        "once_a_week": "On one weekday",
        "times_a_week": "On several weekdays",
        "once_a_month": "Monthly",
        "once_in_all": "Only once",
        "times_in_all": "A set number of times",
        "date": "A date",
        "weekdays": "The days of the week",
        "months": "The months",
    },
    "To the care team": {
        "team_alert": "A new alert",
        "team_alert_waiting": "An alert that nobody has taken",
        "team_alerts_waiting": "Several alerts that nobody has taken",
        "team_alert_handed": "An alert from a colleague",
        "team_texts": "New texts to read",
        "team_texts_waiting": "Texts that nobody has read",
        "team_test": "The test",
        "team_reply": "When a team's phone writes to us",
    },
}
_VARIANTS = {"_any": "where the answer is not one number", "_urgent": "if urgent"}


def _outline() -> dict[str, tuple[str, str]]:
    keys, found = defaults(ENGLISH), {}
    for section, headings in _HEADINGS.items():
        for key, heading in headings.items():
            found[key] = section, heading
            found[f"caregiver_{key}"] = section, f"{heading} (to a caregiver)"
            for ending, case in _VARIANTS.items():
                found[key + ending] = section, f"{heading} ({case})"
    unlisted = {
        key: ("Other texts", key.replace("_", " ").capitalize()) for key in keys if key not in found
    }
    return {key: place for key, place in found.items() if key in keys} | unlisted


OUTLINE = _outline()
"""The section and heading of every text, by key, in the order shown."""
