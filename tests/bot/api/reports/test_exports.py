from sqlalchemy.exc import OperationalError

from betweenvisits.clinic.accounts.tokens import NewToken, create_token
from betweenvisits.clinic.reports.exports import records
from tests.clinic.reports.exports.support import picked, read


def test_a_read_only_token_downloads_a_stream(world):
    world.complete(world.enrol("Zoë Ruiz"), "2121")
    with world.clinic.write() as tx:
        world.token = create_token(tx, NewToken(name="reports", read_only=True))

    response = world.api("GET", "/exports/wide.csv?instrument=promis-pf-4a&since=2027-01-04")
    assert "Content-Length" not in response.headers
    assert response.headers["Content-Disposition"] == "attachment; filename=promis-pf-4a-wide.csv"
    assert (response.mimetype, response.cache_control.no_store) == ("text/csv", True)
    assert picked(read(response.text), "name", "PFA11", "score_t") == [("Zoë Ruiz", "4", "45.5")]


def test_a_bad_request_exports_nothing(world):
    for path, field in [
        ("wide.csv", "instrument"),
        ("long.csv?instrument=sf36", "instrument"),
        ("long.csv?since=4/1/2027", "since"),
        ("long.csv?until=9999-12-31", "until"),
        ("long.csv?since=2027-02-01&until=2027-01-01", "until"),
        ("long.csv?deidentify=true", "deidentify"),
        ("long.csv?deidentified=", "deidentified"),
        ("long.csv?patient=", "patient"),
    ]:
        response = world.api("GET", f"/exports/{path}")
        assert (response.status_code, response.json["error"]["field"]) == (422, field)


def test_a_failure_before_the_first_row_is_an_error_status(world, monkeypatch):
    def fail(*arguments):
        raise OperationalError("", None, OSError())

    monkeypatch.setattr(records, "_listing", fail)
    assert world.api("GET", "/exports/long.csv").status_code == 503
