"""A keep-alive HTTP server on loopback that stops at once."""

import json
import socket
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qsl

from betweenvisits.clock import Clock, utc_now
from betweenvisits.errors import Conflict

HOST = "127.0.0.1"
MAX_REQUEST_BYTES = 100_000


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    params: dict[str, str]  # The query of a GET, or the form of a POST.
    authorization: str


@dataclass(frozen=True)
class HttpResponse:
    status: int | None  # None drops the connection.
    # Bytes are JSON already. None sends a body that is not JSON.
    payload: dict[str, Any] | bytes | None = None
    delay: float = 0

    @property
    def body(self) -> bytes:
        if isinstance(self.payload, dict):
            return json.dumps(self.payload).encode()
        return self.payload or b"Something went wrong."


class LoopbackServer(ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 512

    def __init__(
        self, port: int, answer: Callable[[Request], HttpResponse], clock: Clock = utc_now
    ) -> None:
        try:
            super().__init__((HOST, port), _Handler)
        except OSError as error:
            message = f"The Twilio stand-in cannot listen on port {port}: {error.strerror}."
            raise Conflict(message) from None
        self.answer = answer
        self.clock = clock
        self.url = f"http://{HOST}:{self.server_address[1]}"
        self.closed = threading.Event()
        self._connections: set[socket.socket] = set()
        self._acceptor = threading.Thread(target=self._accept, daemon=True)
        self._acceptor.start()

    def close(self) -> None:
        if self.closed.is_set():
            return
        self.closed.set()
        # Wakes the acceptor; `serve_forever` would notice only at its next poll.
        with socket.create_connection((HOST, self.server_address[1])):
            self._acceptor.join()
        self.server_close()
        for connection in self._connections.copy():
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)

    def process_request(self, request: Any, client_address: Any) -> None:
        self._connections.add(request)
        super().process_request(request, client_address)

    def shutdown_request(self, request: Any) -> None:
        self._connections.discard(request)
        super().shutdown_request(request)

    def handle_error(self, request: Any, client_address: Any) -> None:
        # Clients time out and are killed in the normal course of a test.
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)

    def _accept(self) -> None:
        while not self.closed.is_set():
            self.handle_request()


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: LoopbackServer

    def do_GET(self) -> None:
        self._serve(self.path.partition("?")[2])

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "0")
        if not length.isdecimal() or int(length) > MAX_REQUEST_BYTES:
            self.send_error(413)
            return
        form = self.rfile.read(int(length))
        if len(form) == int(length):  # Otherwise the client died part way through.
            self._serve(form.decode(errors="replace"))

    def log_message(self, format: str, *args: Any) -> None:
        """Log nothing, since queries hold phone numbers."""

    def date_time_string(self, timestamp: float | None = None) -> str:
        """The Date header, by the stand-in's clock."""
        return formatdate(self.server.clock().timestamp(), usegmt=True)

    def _serve(self, encoded_params: str) -> None:
        reply = self.server.answer(
            Request(
                self.command,
                self.path.partition("?")[0],
                dict(parse_qsl(encoded_params, keep_blank_values=True)),
                self.headers.get("Authorization", ""),
            )
        )
        if self.server.closed.wait(reply.delay) or reply.status is None:
            self.close_connection = True
            return
        body = reply.body
        self.send_response(reply.status)
        self.send_header("Content-Type", "application/json" if reply.payload else "text/plain")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
