import pytest
from redis import ConnectionError

from tests.bot.survey_page.support import PhoneTab, send_link, words
from tests.scoring.builders import packaged
from tests.world import ANA


def test_a_preview_changes_nothing_and_differs_only_in_its_count(world):
    _, link = send_link(world)
    client, before = world.app.test_client(), world.services.conversations.current(ANA)

    preview = client.get(link)
    for path in (link, f"{link}/question?item=PFA11&choice=1&button=skip"):
        assert (client.head(path).status_code, client.get(path).status_code) == (200, 200)
    assert world.services.conversations.current(ANA) == before

    PhoneTab(world, link).choose(1, 1, 1, 1)
    _, other = send_link(world, "mdhaq", world.enrol("Ben Cole", by_link=True))
    assert client.get(other).text.replace(other, link) == preview.text.replace(
        " 4 questions", " 15 questions"
    )


def test_a_question_shows_no_name_and_no_earlier_answer(world):
    _, link = send_link(world)
    tab = PhoneTab(world, link)

    pages = set()
    for choice in (1, 5):
        tab.choose(choice)
        pages.add(tab.page.text)
        tab.press("back")
    [page] = pages
    assert "<title>Your questions</title>" in page
    for private in ("Ana", "Ruiz", ANA[-7:], packaged("promis-pf-4a").items[0].text):
        assert private not in page


@pytest.mark.parametrize("ending", ["finished", "expired", "overdue", "stopped", "mangled"])
def test_a_dead_link_looks_like_one_that_never_was(world, ending):
    survey_id, link = send_link(world)
    match ending:
        case "finished":
            PhoneTab(world, link).choose(1, 1, 1, 1)
        case "expired":
            world.wait(days=3)
        case "overdue":
            world.clock.advance(days=3)
        case "stopped":
            world.text("STOP")
        case "mangled":
            link += "/."
    client = world.app.test_client()

    unknown = client.get("/s/")
    assert "no questions open" in words(unknown)
    responses = [client.get(link), client.get(f"{link}/question")]
    if ending != "mangled":
        responses.append(client.post(f"{link}/question", data={"item": "PFA11", "choice": 5}))
    assert {(each.status_code, each.text) for each in responses} == {(404, unknown.text)}
    assert 5 not in world.choices(survey_id)


def test_no_response_may_be_kept_indexed_framed_or_traced(world):
    _, link = send_link(world)
    client = world.app.test_client()

    for response in (
        *(client.get(path) for path in (link, f"{link}/question", "/s/thanks", "/s/unknown")),
        client.post(link),
    ):
        headers = response.headers
        assert "Set-Cookie" not in headers
        assert (headers["Cache-Control"], headers["Referrer-Policy"]) == ("no-store", "no-referrer")
        assert "noindex" in headers["X-Robots-Tag"]
        assert headers["Content-Security-Policy"].startswith("default-src 'none'; style-src 'self'")


@pytest.mark.parametrize(("error", "status"), [(ConnectionError, 503), (RuntimeError, 500)])
def test_a_failure_is_logged_without_the_secret(world, monkeypatch, caplog, error, status):
    _, link = send_link(world)
    tab = PhoneTab(world, link)

    def fail(*arguments):
        raise error

    monkeypatch.setattr(world.services.store, "load", fail)
    assert "Try again" in tab.choose(1)
    assert tab.page.status_code == status
    assert "survey_page.answer" in caplog.text
    assert link.removeprefix("/s/") not in caplog.text
