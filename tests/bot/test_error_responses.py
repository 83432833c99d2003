from betweenvisits.bot.app import create_app
from betweenvisits.clinic.storage.database import Database
from tests.bot.console.support import Staff, Visitor, words


def test_people_get_a_page_and_programs_get_json(world):
    visitor = Visitor(world)
    page = visitor.get("/nowhere")
    assert (page.status_code, page.mimetype) == (404, "text/html")
    assert page.headers["Content-Security-Policy"]
    for path, status in [("/api/v1/nowhere", 404), ("/twilio/inbound", 405)]:
        response = visitor.get(path)
        assert (response.status_code, list(response.json)) == (status, ["error"])
    assert "POST" in response.headers["Allow"]


def test_a_refused_page_keeps_the_menu(world):
    response = Staff(world, "clinician").get("/users")
    assert response.status_code == 403
    assert "This needs the admin role." in words(response)
    assert "Sign out" in words(response)


def test_a_fault_of_ours_shows_no_detail(world):
    staff = Staff(world)
    world.app.view_functions["account.index"] = lambda: {}["private detail"]
    response = staff.get("/account")
    assert response.status_code == 500
    assert "private detail" not in response.text


def test_with_sql_down_the_app_starts_takes_replies_and_explains_itself(world, tmp_path):
    world.start(world.enrol())
    working, broken = world.clinic.database, tmp_path / "a folder"
    broken.mkdir()
    world.clinic.database = Database(f"sqlite:///{broken}")
    world.app = create_app(world.services)

    assert world.text("1")
    response = Visitor(world).get("/sign-in")
    assert (response.status_code, "Not available just now" in words(response)) == (503, True)
    world.clinic.database = working
    assert Visitor(world).get("/sign-in").status_code == 200
