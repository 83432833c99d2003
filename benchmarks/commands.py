"""Running one of the product's commands on a terminal, timed from start-up to exit."""

import os
import pty
import re
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from time import perf_counter

from benchmarks.figures import require
from benchmarks.site import Site

# The kernel's own figure for a child would include this process's memory.
_REPORTING_ITS_PEAK = """
import sys
from betweenvisits.bot.cli.main import main
main(standalone_mode=False)
print(*(line for line in open("/proc/self/status") if "VmHWM" in line), file=sys.stderr)
"""


@dataclass(frozen=True)
class Finished:
    seconds: float
    peak_mb: float
    lines: int
    progress_steps: int
    """How many different percentages its progress bar showed."""


def run_command(site: Site, *words: object) -> Finished:
    command = [sys.executable, "-c", _REPORTING_ITS_PEAK, *map(str, words)]
    screen, terminal = pty.openpty()
    output, shown, started = site.folder / "output", b"", perf_counter()
    with output.open("wb") as file:
        process = subprocess.Popen(
            command, env=site.environment, cwd=site.folder, stdout=file, stderr=terminal
        )
    os.close(terminal)
    with suppress(OSError):  # This is how a terminal says that its program has gone.
        while more := os.read(screen, 65536):
            shown += more
    os.close(screen)
    require(process.wait() == 0, f"`{words[0]}` failed: {shown[-500:].decode(errors='replace')}")
    seconds = perf_counter() - started
    peak_kib = int(re.findall(rb"VmHWM:\s*(\d+)", shown)[0])
    percentages = set(re.findall(rb"(\d+)%", shown))
    return Finished(
        seconds, peak_kib * 1024 / 1e6, output.read_bytes().count(b"\n"), len(percentages)
    )
