from tests.bot.console.support import (
    PASSWORD,
    audited,
    is_signed_in,
    sign_in,
    turn_on_two_step,
    words,
)

NEW = "crème brûlée at noon"


def change(staff, password=PASSWORD, new=NEW, repeated=None):
    fields = {"password": password, "new_password": new, "repeated": repeated or new}
    return staff.post("/account/password", fields)


def test_a_new_password_ends_the_old_one_and_every_other_session(world, clinician):
    elsewhere, _ = sign_in(world, "clinician")
    assert "Your password was changed" in words(change(clinician))

    assert is_signed_in(clinician)
    assert not is_signed_in(elsewhere)
    assert not is_signed_in(sign_in(world, "clinician")[0])
    assert is_signed_in(sign_in(world, "clinician", NEW.replace("è", "e\u0300"))[0])
    assert audited(world, "password") == [("clinician", "password.changed")]


def test_a_poor_change_is_refused_and_no_password_is_shown_again(world, clinician):
    for fields, reason in [
        ({"password": "not my password"}, "That is not your password."),
        ({"new": "2short"}, "Must be at least 12 characters"),
        ({"new": "abababababab"}, "easy to guess"),
        ({"new": PASSWORD}, "differs from the current one"),
        ({"repeated": "something else again"}, "The two new passwords differ."),
    ]:
        response = change(clinician, **fields)
        assert reason in words(response)
        assert not any(typed in response.text for typed in (PASSWORD, NEW, *fields.values()))
    assert audited(world, "password") == []


def test_an_open_session_gives_no_free_guesses_at_the_password(clinician):
    for _ in range(5):
        change(clinician, password="a guess")
    assert "Too many wrong tries" in words(change(clinician))


def test_two_step_is_on_only_once_a_code_proves_it_and_off_only_with_the_password(world, clinician):
    refused = clinician.post("/account/two-step", password=PASSWORD, code="12345")
    assert "That code is wrong" in words(refused)
    elsewhere, _ = sign_in(world, "clinician")
    assert is_signed_in(elsewhere)

    turn_on_two_step(clinician)
    assert not is_signed_in(elsewhere)
    clinician.post("/account/two-step/off", password="a guess")
    assert not is_signed_in(sign_in(world, "clinician")[0])
    clinician.post("/account/two-step/off", password=PASSWORD)
    assert is_signed_in(sign_in(world, "clinician")[0])


def test_when_it_is_required_nothing_else_opens_and_it_stays_on(admin, clinician):
    admin.post("/users/two-step", required="true")
    assert clinician.get("/patients").request.full_path == "/account/two-step?next=/patients"

    turn_on_two_step(clinician)
    assert clinician.get("/patients").request.path == "/patients"
    assert "requires two-step" in words(clinician.post("/account/two-step/off", password=PASSWORD))
