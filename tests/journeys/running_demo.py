"""The real `demo` command, with a temporary folder of its own."""

import os
import re
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from types import SimpleNamespace

from tests.processes import COMMAND


@contextmanager
def running_demo(port=0, **environment):
    """Afterwards it must have stopped cleanly, and left no file or process behind."""
    # Not pytest's folder, whose path can be too long for a Unix socket.
    with TemporaryDirectory(prefix="bv-") as scratch:
        process = subprocess.Popen(
            [*COMMAND, "demo", "--port", str(port)],
            env=os.environ | {"TMPDIR": scratch} | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        demo = SimpleNamespace(address=None, output="", scratch=Path(scratch))
        try:
            while not (found := re.search(r"Open (http://\S+)", demo.output)):
                line = process.stdout.readline()
                assert line, demo.output
                demo.output += line
            demo.address = found[1]
            yield demo
        finally:
            process.send_signal(signal.SIGINT)
            # Every child holds the pipe, so this also waits for the last of them.
            demo.output += process.communicate(timeout=60)[0]
        assert process.returncode == 0, demo.output
        assert list(demo.scratch.iterdir()) == []
