import threading

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.accounts.users import deactivate_user
from betweenvisits.errors import Conflict
from tests.bot.console.support import (
    PASSWORD,
    add_user,
    audited,
    is_signed_in,
    shown_secret,
    sign_in,
    turn_on_two_step,
    words,
)


def add(admin, **fields):
    defaults = {"name": "Bo <b>Li</b>", "username": "Bo@Elm.test", "role": "clinician"}
    return admin.post("/users/new", defaults | {"team_ids": [admin.world.team_id]} | fields)


def test_a_new_user_must_replace_the_temporary_password_first(world, admin):
    temporary = shown_secret(add(admin))
    assert "Bo <b>Li</b> bo@elm.test Clinician Joints" in admin.read("/users?q=LI")
    assert "No user matches" in admin.read("/users?q=%25")

    bo, page = sign_in(world, "bo@elm.test", temporary, path="/patients")
    assert "Choose your own password" in words(page)
    assert not is_signed_in(bo)
    fields = {"password": temporary, "new_password": PASSWORD, "repeated": PASSWORD}
    assert bo.post(page.request.full_path, fields).request.path == "/patients"


def test_a_bad_user_is_refused_with_the_reason(world, admin):
    for fields, reason in [
        ({"username": "ADMIN"}, "The username admin is taken."),
        ({"username": "token tests"}, "with no spaces"),
        ({"username": "System"}, "Is reserved"),
        ({"role": "owner"}, "Choose one of the options."),
        ({"team_ids": [""]}, "A clinician needs a team"),
        ({"team_ids": ["gone"]}, "no longer exists"),
    ]:
        response = add(admin, **fields)
        assert (response.status_code, reason in words(response)) == (422, True), words(response)
    assert len(world.rows(User)) == 1


def test_a_change_of_team_or_role_holds_at_once(world, admin, clinician):
    patient, user = f"/patients/{world.enrol()}", f"/users/{clinician.user_id}"
    other_team = world.post("/teams", name="Hearts", alert_phones=["+12025550198"])["id"]
    assert clinician.get(patient).status_code == 200
    admin.post(user, name="Cy", role="clinician", team_ids=[other_team])
    assert clinician.get(patient).status_code == 404
    admin.post(user, name="Cy", role="coordinator")
    assert clinician.get(patient).status_code == 200
    assert ("admin", "user.made_coordinator") in audited(world)


def test_deactivating_ends_sessions_for_good(world, admin, clinician):
    admin.post(f"/users/{clinician.user_id}/deactivate")
    admin.post(f"/users/{clinician.user_id}/reactivate")
    assert not is_signed_in(clinician)
    assert is_signed_in(sign_in(world, "clinician")[0])


def test_an_admin_lets_a_locked_out_user_back_in(world, admin, clinician):
    turn_on_two_step(clinician)
    admin.post(f"/users/{clinician.user_id}/reset-two-step")
    assert not is_signed_in(clinician)
    again, _ = sign_in(world, "clinician")
    assert is_signed_in(again)

    temporary = shown_secret(admin.post(f"/users/{clinician.user_id}/reset-password"))
    assert "Your session has ended" in again.read("/account")
    assert "is wrong" in words(sign_in(world, "clinician")[1])
    assert "Choose your own password" in words(sign_in(world, "clinician", temporary)[1])
    assert "under Your account" in words(admin.post(f"/users/{admin.user_id}/reset-password"))


def test_the_last_admin_stays(world, admin):
    admin.post(f"/users/{add_user(world, username='former')}/deactivate")
    own = f"/users/{admin.user_id}"
    admin.get(own)
    refused = admin.post(f"{own}/deactivate")
    assert (refused.request.path, "the last admin" in words(refused)) == (own, True)
    assert "the last admin" in words(admin.post(own, name="Al", role="coordinator"))

    add_user(world, username="next")
    assert "Role Coordinator" in words(admin.post(own, name="Al", role="coordinator"))


def test_two_admins_cannot_remove_each_other_at_once(world):
    first, second = (add_user(world, username=name) for name in "ab")
    refusals = []

    def remove_second():
        try:
            with world.clinic.write(COMMAND_LINE) as tx:
                deactivate_user(tx, second)
        except Conflict as refusal:
            refusals.append(refusal)

    rival = threading.Thread(target=remove_second)
    with world.clinic.write(COMMAND_LINE) as tx:
        deactivate_user(tx, first)
        rival.start()
        rival.join(timeout=0.3)
    rival.join()
    assert (len(refusals), len(world.rows(User, active=True))) == (1, 1)
