from flask import render_template_string
from playwright.sync_api import expect
from pyotp import TOTP

from betweenvisits.bot.app import create_app
from betweenvisits.bot.console.gate import admit
from tests.bot.console.support import PASSWORD, add_user
from tests.browser import PHONE

ROWS = """{% extends "layout.html" %}{% block title %}{{ rows | length }} rows{% endblock %}
{% block content %}<div id="rows" data-refresh="10">
  <input aria-label="Note"><details><summary>More</summary>Hidden at first</details>
  {% for row in rows %}<form id="{{ row }}"><button>Take</button></form>{% endfor %}
</div>{% endblock %}"""


def fill_by_keyboard(page, *texts):
    for text in texts:
        page.keyboard.insert_text(text)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")


def test_an_admin_adds_a_nurse_who_sets_up_her_account(world, browse):
    add_user(world)
    tab = browse(world)
    page = tab.visit("/users")
    tab.check("sign-in")
    fill_by_keyboard(page, "admin", PASSWORD)
    page.get_by_role("link", name="Add a user").click()
    page.get_by_label("Full name").fill("Synthetic Nurse")
    page.get_by_label("Username").fill("nurse")
    page.get_by_role("button", name="Add user").click()
    expect(page.get_by_text("A clinician needs a team")).to_be_visible()
    tab.check("user-refused")
    page.get_by_label("Joints").check()
    page.get_by_role("button", name="Add user").click()
    temporary = page.locator(".secret").inner_text()
    for name in ("tokens", "audit", "users"):
        tab.visit(f"/{name}")
        tab.check(name)
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Require it").click()
    expect(page.get_by_text("Your clinic requires it")).to_be_visible()
    page.get_by_role("button", name="Sign out").click()

    page.set_viewport_size(PHONE)
    page.get_by_label("Username").fill("nurse")
    page.get_by_label("Password").fill(temporary)
    page.keyboard.press("Enter")
    page.get_by_label("Temporary password").focus()
    fill_by_keyboard(page, temporary, PASSWORD, PASSWORD)
    key = page.locator(".secret").inner_text().replace(" ", "")
    page.get_by_label("Your password").fill(PASSWORD)
    page.get_by_label("Code from the app").fill(TOTP(key).at(world.clock()))
    tab.check("two-step")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Two-step sign-in is on")).to_be_visible()
    page.get_by_role("button", name="Menu").click()
    page.get_by_role("link", name="Your account").click()
    expect(page.get_by_text("Joints")).to_be_visible()


def test_a_region_refreshes_without_getting_in_the_way_and_says_when_it_cannot(world, browse):
    rows = ["b"]
    world.app = create_app(world.services)
    world.app.add_url_rule(
        "/rows", "rows", lambda: admit() or render_template_string(ROWS, rows=rows)
    )
    tab = browse(world, "clinician")
    tab.page.clock.install()
    page = tab.visit("/rows")
    notice = page.locator("#connection")

    page.get_by_text("More").click()
    page.locator("#b button").focus()
    rows.insert(0, "a")
    page.clock.fast_forward(10_000)
    expect(page).to_have_title("2 rows · Between Visits")
    expect(page.locator("#b button")).to_be_focused()
    expect(page.locator("details")).to_have_attribute("open", "")

    page.get_by_label("Note").fill("Half a thought")
    page.clock.fast_forward(10_000)
    expect(notice).to_contain_text("paused")
    expect(page.get_by_label("Note")).to_have_value("Half a thought")
    page.get_by_label("Note").clear()

    page.context.set_offline(True)
    page.clock.fast_forward(10_000)
    expect(notice).to_contain_text("not updating")
    page.context.set_offline(False)
    page.clock.fast_forward(10_000)
    expect(notice).to_be_empty()

    world.clock.advance(minutes=30)
    page.clock.fast_forward(10_000)
    expect(notice).to_contain_text("signed out")
    expect(page.locator("#rows")).to_have_count(0)
    page.get_by_role("link", name="Sign in again").click()
    page.wait_for_url("**/sign-in?next=/rows")
