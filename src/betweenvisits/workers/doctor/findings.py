"""The result of a check: ok, warning, failed or skipped, with how to fix it."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Finding:
    verdict: Literal["ok", "warning", "failed", "skipped"]
    words: str
    fix: str = ""


def ok(words: str) -> Finding:
    return Finding("ok", words)


def warning(words: str, fix: str) -> Finding:
    return Finding("warning", words, fix)


def failed(words: str, fix: str) -> Finding:
    return Finding("failed", words, fix)


def skipped(needs: str) -> Finding:
    return Finding("skipped", f"Needs {needs} first.")
