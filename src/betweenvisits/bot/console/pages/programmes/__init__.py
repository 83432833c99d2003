"""Programmes, and the patients' schedules in them."""

from betweenvisits.bot.console.pages.programmes import editing, members, schedules
from betweenvisits.bot.console.pages.programmes.routing import blueprint

__all__ = ["blueprint", "editing", "members", "schedules"]
