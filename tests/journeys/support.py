"""What a person does in a browser, by the words that they can see."""

from tests.bot.console.support import PASSWORD


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def fill(page, label, value):
    page.get_by_label(label, exact=True).fill(value)


def sees(page, words):
    page.get_by_text(words).filter(visible=True).first.wait_for()


def sign_in(page, username):
    fill(page, "Username", username)
    fill(page, "Password", PASSWORD)
    press(page, "Sign in")


def tab_to(page, control):
    """Fails unless the Tab key alone reaches it."""
    control.wait_for()
    for _ in range(40):
        page.keyboard.press("Tab")
        if control.evaluate("control => control === document.activeElement"):
            return
    raise AssertionError(f"the keyboard never reaches {control}")


def answer_by_text(page, replies, out_of):
    """On the demo's phone, each once its question has come."""
    for number, reply in enumerate(replies, start=1):
        sees(page.get_by_role("log").get_by_role("listitem").last, f"({number}/{out_of})")
        fill(page, "Your reply", reply)
        page.keyboard.press("Enter")
