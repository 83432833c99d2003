"""A load generator light enough to share the machine: prepared requests over plain sockets."""

import asyncio
import gc
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from time import perf_counter

from benchmarks.figures import Failed

CONNECTIONS = 8
# A connection stays with one server process. Renewing it evens out the luck of the first draw.
REQUESTS_PER_CONNECTION = 100
LONGEST_RUN_SECONDS = 120
_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)


@dataclass
class Run:
    seconds: float = 0
    waits: list[float] = field(default_factory=list)
    statuses: Counter[int] = field(default_factory=Counter)

    @property
    def rate(self) -> float:
        return len(self.waits) / self.seconds


def request_head(method: str, path: str, headers: Mapping[str, object]) -> bytes:
    lines = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
    return f"{method} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\n{lines}\r\n".encode()


def send_all(port: int, requests: Sequence[bytes], rate: float | None = None) -> Run:
    """Deals the requests out to the connections in turn, and each keeps its own in order.

    With a rate, a wait counts from when the request was due, so a stall counts against all
    that it holds up.
    """
    run, started = Run(), perf_counter()

    async def one_connection(numbers: range) -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        for number in numbers:
            due = started + number / rate if rate else perf_counter()
            if rate:
                await asyncio.sleep(due - perf_counter())
            writer.write(requests[number])
            head = await reader.readuntil(b"\r\n\r\n")
            await reader.readexactly(int(_LENGTH.findall(head)[0]))
            run.waits.append(perf_counter() - due)
            run.statuses[int(head[9:12])] += 1
        writer.close()

    async def one_client(first: int) -> None:
        numbers = range(first, len(requests), CONNECTIONS)
        for start in range(0, len(numbers), REQUESTS_PER_CONNECTION):
            await one_connection(numbers[start : start + REQUESTS_PER_CONNECTION])

    async def every_client() -> None:
        async with asyncio.timeout(LONGEST_RUN_SECONDS):
            await asyncio.gather(*map(one_client, range(CONNECTIONS)))

    gc.disable()  # A full collection here takes 0.2 s, which would count against the server.
    try:
        asyncio.run(every_client())
    except (OSError, EOFError) as error:
        raise Failed(f"The load stopped after {len(run.waits):,} requests: {error!r}") from None
    finally:
        gc.enable()
    run.seconds = perf_counter() - started
    return run
