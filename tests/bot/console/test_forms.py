import pytest
from flask import Flask, render_template_string
from pydantic import Field

from betweenvisits.bot.console.forms import Form
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Forbidden


class Sample(Details):
    name: Label
    days: int = Field(7, ge=1)
    note: str | None = "none yet"
    urgent: bool = True
    tags: list[str] | None = None
    limits: dict[str, float] = Field(default_factory=dict)


def posting(**data):
    return Flask(__name__).test_request_context(method="POST", data=data)


def test_blanks_checkboxes_lists_and_dotted_names():
    typed = {"days": " ", "note": "", "urgent": "false", "limits.a": "1.5", "limits.b": ""}
    with posting(name=" Ana ", tags=["", "x", "y"], csrf_token="ignored", **typed):
        assert Form(Sample).details() == Sample(
            name="Ana", days=7, note=None, urgent=False, tags=["x", "y"], limits={"a": 1.5}
        )
    with posting(urgent=["false", "true"], note="a\r\nb", name="from the page"):
        assert Form(Sample).details(name="known") == Sample(name="known", note="a\nb")


def test_every_fault_is_named_at_once():
    with posting(name="", days="0", **{"limits.a": "much"}):
        form = Form(Sample)
        with form.catching():
            form.details()
    assert form.errors == {
        "name": "This is needed.",
        "days": "Enter 1 or more.",
        "limits.a": "Enter a number.",
    }


def test_a_missing_role_is_not_a_form_error():
    with posting(), pytest.raises(Forbidden), Form(Sample).catching():
        raise Forbidden("No.")


def test_the_page_keeps_what_was_typed_as_text_and_hides_no_refusal(world, admin):
    template = """{% import "macros.html" as ui %}{% call ui.form(form) %}
        {{ ui.field(form, "name", "Name", title=form.value("name")) }}{% endcall %}"""
    with world.app.test_request_context(method="POST", data={"name": '"><i>'}):
        form = Form(Sample)
        for field in ("name", "team_id"):
            with form.catching():
                raise Conflict(f"{field}: is <taken>", field=field)
        html = render_template_string(template, form=form)
    assert 'value="&#34;&gt;&lt;i&gt;"' in html
    assert "<i>" not in html
    assert '<p class="field-error">Is &lt;taken&gt;.</p>' in html
    assert "<p>Team id: Is &lt;taken&gt;.</p>" in html
