from betweenvisits.flows.events import DangerMentioned
from tests.flows.transcripts import at_first_question, play


def test_a_second_survey_waits_and_opens_in_the_text_that_ends_the_first():
    phone = at_first_question("""
        > 1
        < (2/3)...
        [start s2]
        > 2
        < (3/3)...
        > 3
        < That was the last question. ... Hello Ana...(1/3)...
        [instantly 3]
        > 2
        < (2/3)...
    """)
    assert phone.answers == {"s1": {"cook": 1, "shop": 2, "mop": 3}, "s2": {"cook": 2}}


def test_on_a_shared_phone_each_question_says_whose_it_is_and_each_survey_gets_its_full_time():
    phone = play("""
        [enrol Ana]
        [enrol Ben]
        [start ana1 Ana]
        < Hello Ana...For Ana: (1/3)...
        [start ben1 Ben]
        > 1
        < For Ana: (2/3)...
        [wait 24 hours]
        < Hello Ben...For Ben: (1/3)...
        [wait 3 hours]
        > 3
        < For Ben: (2/3)...
    """)
    assert phone.answers == {"ana1": {"cook": 1}, "ben1": {"cook": 3}}
    assert phone.endings == {"ana1": "expired"}


def test_the_text_that_opens_one_patients_survey_does_not_name_another():
    phone = at_first_question("[start s2 Ben]")
    for reply in "123":
        phone.write(reply)
    assert ("Hello Ben" in phone.unread[-1], "Ana" in phone.unread[-1]) == (True, False)


def test_an_abandoned_survey_expires_and_the_next_starts_at_question_one():
    phone = at_first_question("""
        > 1
        < (2/3)...
        [wait 4 hours]
        < Hello Ana, a gentle reminder...(2/3)...
        [wait 20 hours]
        > 2
        < Thank you. There are no questions open right now...
        [start s2]
        < Hello Ana...(1/3)...
    """)
    assert phone.endings == {"s1": "expired"}
    assert phone.answers == {"s1": {"cook": 1}}
    assert phone.shown_to_staff == ["2"]


def test_reminders_that_came_due_together_go_as_one():
    at_first_question("""
        [wait 9 hours]
        < Hello Ana, a gentle reminder...(1/3)...
        [wait 1 hours]
    """)


def test_a_late_text_is_checked_for_danger_though_it_answers_nothing():
    phone = at_first_question("""
        [wait 25 hours]
        > 9, chest hurts
        < If this is an emergency, call 911 now...
    """)
    assert phone.answers == {}
    assert len(phone.happened(DangerMentioned)) == 1


def test_a_newer_survey_of_a_series_replaces_the_older():
    phone = play("""
        [start monday Ana daily]
        < Hello Ana...
        [start tuesday Ana daily]
        < Hello Ana...(1/3)...
    """)
    assert phone.endings == {"monday": "expired"}


def test_a_removed_patient_leaves_nothing_behind_for_the_next():
    phone = at_first_question("""
        > 1
        < (2/3)...
        [remove Ana]
        > 2
        < This is an automated number for Elm Clinic...
        [start s2 Ana]
        < Hello Ana...(1/3)...
    """)
    assert phone.endings == {"s1": "cancelled"}
    assert phone.answers == {"s1": {"cook": 1}}
