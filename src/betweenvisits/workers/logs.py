"""Logging that leaves out exceptions' messages, since they may quote health data."""

import logging
import traceback
from typing import Any

from betweenvisits.clinic.storage.disks import disk_fault


class SafeFormatter(logging.Formatter):
    def formatException(self, ei: Any) -> str:
        """Format the frames and types of the whole chain, innermost cause first."""
        blocks: list[str] = []
        error: BaseException | None = ei[1]
        while error is not None and len(blocks) < 10:
            frames = "".join(traceback.format_tb(error.__traceback__))
            blocks.append(f"{frames}{type(error).__module__}.{type(error).__qualname__}")
            error = error.__cause__ or error.__context__
        chain = "\nwhich led to:\n".join(reversed(blocks))
        fault = ei[1] and disk_fault(ei[1])
        return f"{chain}\n{fault}" if fault else chain


def configure_logging(level: int = logging.INFO) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(SafeFormatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("betweenvisits").setLevel(level)
