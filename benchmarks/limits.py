"""Going past each limit on a `serve` whose memory is capped. Each refusal must name its cause."""

import io
import select
import socket
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from http.client import HTTPResponse
from itertools import chain, repeat
from time import perf_counter
from zipfile import ZIP_DEFLATED, ZipFile

from limits import RateLimitItemPerMinute
from limits.storage import RedisStorage
from limits.strategies import FixedWindowRateLimiter
from openpyxl import Workbook

from benchmarks import patients
from benchmarks.figures import Figure, require
from benchmarks.load import request_head
from benchmarks.site import COMMAND, Site, csrf_token, new_browser
from betweenvisits.bot.api.framework.rate import REQUESTS_A_MINUTE
from betweenvisits.bot.console.throttle import PER_ACCOUNT_AT_ADDRESS
from betweenvisits.clinic.accounts.tokens import NewToken, create_token, find_token
from betweenvisits.clinic.spreadsheets.limits import MAX_ROWS, MAX_UNPACKED_BYTES, MB

CAP_KB = 2_000_000
CAPPED_SERVE = ("sh", "-c", f'ulimit -v {CAP_KB} && exec "$@"', "sh", *COMMAND, "serve")
# More than the cap, so a server that kept it all would die.
OFFERED_MB = 4000
QUICK_SECONDS = 5

FORM = {"Content-Type": "application/x-www-form-urlencoded"}
FILE_PART = b'--x\r\nContent-Disposition: form-data; name="file"; filename="roster.csv"\r\n\r\n'


@dataclass(frozen=True)
class Door:
    name: str
    path: str
    headers: dict[str, str]
    opening: bytes
    limit: str


def measure() -> Iterator[Figure]:
    with Site() as site:
        patients.add_team(site, "Any")
        site.add_user("coordinator")
        with site.clinic.write() as tx:
            token = {"Authorization": f"Bearer {create_token(tx, NewToken(name='limits'))}"}
        with site.serving(CAPPED_SERVE) as serve:
            processes = set(serve.children(recursive=True))
            for door in _doors(site, token):
                yield _send_too_much(site, door, is_chunked=False)
                yield _send_too_much(site, door, is_chunked=True)
            yield _upload(site, token, "xlsx that unpacks too far", _swollen_workbook(), "400 MB")
            too_long = b"MRN,Name,Phone\n" + b"1,Synthetic,2025550143\n" * (MAX_ROWS + 1)
            yield _upload(site, token, "Roster with too many rows", too_long, f"{MAX_ROWS:,} rows")
            yield _guess_passwords(site)
            yield _call_too_often(site, token)
            require(all(each.is_running() for each in processes), "A process died under the cap.")


def _doors(site: Site, token: dict[str, str]) -> list[Door]:
    browser, page = site.sign_in("coordinator")
    signed_in = {"Cookie": "; ".join(map("=".join, browser.cookies.items()))}
    upload = signed_in | {"Content-Type": "multipart/form-data; boundary=x"}
    note = f"csrf_token={csrf_token(page)}&name=".encode()
    return [
        Door("Webhook", "/twilio/inbound", FORM, b"Body=", "256 KiB"),
        Door("Sign-in form", "/sign-in", FORM, b"username=", "256 KiB"),
        Door("Console form", "/patients/new", signed_in | FORM, note, "256 KiB"),
        Door("API call", "/api/v1/teams", token, b'{"name": "', "256 KiB"),
        Door("Console upload", "/rosters", upload, FILE_PART, "100 MB"),
        Door("API upload", "/api/v1/rosters/check", token, b"MRN,", "100 MB"),
    ]


def _send_too_much(site: Site, door: Door, *, is_chunked: bool) -> Figure:
    pieces = chain([door.opening], repeat(b"a" * MB, OFFERED_MB))
    framing = {"Content-Length": len(door.opening) + OFFERED_MB * MB}
    if is_chunked:
        pieces = (b"%x\r\n%b\r\n" % (len(piece), piece) for piece in pieces)
        framing = {"Transfer-Encoding": "chunked"}
    started = perf_counter()
    with socket.create_connection(("127.0.0.1", site.port), timeout=30) as connection:
        connection.sendall(request_head("POST", door.path, door.headers | framing))
        _send_until_answered(connection, pieces)
        response = HTTPResponse(connection)
        response.begin()
        said = response.read().decode()
    name = f"{door.name}, {OFFERED_MB:,} MB {'chunked' if is_chunked else 'declared'}"
    require(response.status == 413, f"{name}: got {response.status}, {said[-200:]}")
    return _refusal(name, started, said, door.limit)


def _send_until_answered(connection: socket.socket, pieces: Iterator[bytes]) -> None:
    with suppress(ConnectionError):
        for piece in pieces:
            while piece:
                if select.select([connection], [connection], [], 30)[0]:
                    return
                piece = piece[connection.send(piece) :]


def _upload(site: Site, token: dict[str, str], name: str, file: bytes, cause: str) -> Figure:
    started, url = perf_counter(), f"{site.url}/api/v1/rosters/check?timezone={patients.ZONE}"
    return _refusal(name, started, new_browser().post(url, file, headers=token).text, cause)


def _swollen_workbook() -> bytes:
    empty, swollen = io.BytesIO(), io.BytesIO()
    Workbook().save(empty)
    with ZipFile(empty) as source, ZipFile(swollen, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:
                part.write(source.read(name))
                if name.endswith("sheet1.xml"):
                    part.writelines(repeat(b" " * MB, MAX_UNPACKED_BYTES // MB + 1))
    return swollen.getvalue()


def _guess_passwords(site: Site) -> Figure:
    for _ in range(PER_ACCOUNT_AT_ADDRESS.amount):
        site.sign_in("coordinator", "a wrong password")
    started = perf_counter()
    return _refusal("One sign-in too many", started, site.sign_in("coordinator")[1], "Too many")


def _call_too_often(site: Site, token: dict[str, str]) -> Figure:
    """A small machine cannot serve a minute's allowance in a minute, so most is spent for it."""
    with site.clinic.read() as tx:
        token_id = find_token(tx, token["Authorization"].removeprefix("Bearer ")).id
    counts = RedisStorage("redis://", site.services.redis.connection_pool, key_prefix="bv:api-rate")
    limit, url = RateLimitItemPerMinute(REQUESTS_A_MINUTE), f"{site.url}/api/v1/teams"
    FixedWindowRateLimiter(counts).clear(limit, token_id)
    FixedWindowRateLimiter(counts).hit(limit, token_id, cost=REQUESTS_A_MINUTE - 1)
    require(new_browser().get(url, headers=token).ok, "The last call allowed was refused.")
    started = perf_counter()
    said = new_browser().get(url, headers=token).text
    return _refusal("One API call too many", started, said, f"{REQUESTS_A_MINUTE:,} requests")


def _refusal(name: str, started: float, said: str, cause: str) -> Figure:
    require(cause in said, f"{name}: the answer does not say {cause!r}: {said[-200:]}")
    return Figure(f"{name}: refused in", perf_counter() - started, "s", under=QUICK_SECONDS)
