from io import BytesIO

import pytest
from flask import Flask, request

from betweenvisits.bot.request_size import MAX_REQUEST_BYTES, LimitedRequest

CHUNKED = {"wsgi.input_terminated": True, "HTTP_TRANSFER_ENCODING": "chunked"}


def post_form(app, path, size, framing):
    return app.test_client().post(
        path,
        input_stream=BytesIO(b"note=".ljust(size, b"a")),
        content_type="application/x-www-form-urlencoded",
        environ_overrides=framing,
    )


@pytest.mark.parametrize("framing", [{}, CHUNKED])
def test_a_form_at_the_limit_is_read_whole(framing):
    app = Flask(__name__)
    app.request_class = LimitedRequest
    app.post("/")(lambda: request.form["note"])

    response = post_form(app, "/", MAX_REQUEST_BYTES, framing)

    assert len(response.text) == MAX_REQUEST_BYTES - len("note=")


@pytest.mark.parametrize("framing", [{}, CHUNKED])
def test_a_form_past_the_limit_is_refused(world, framing):
    page = post_form(world.app, "/sign-in", MAX_REQUEST_BYTES + 1, framing)
    webhook = post_form(world.app, "/twilio/inbound", MAX_REQUEST_BYTES + 1, framing)

    assert page.status_code == webhook.status_code == 413
    assert "256 KiB" in webhook.text
