"""The settings pages: the clinic's name, number and hours, its wording, and its danger list."""

from betweenvisits.bot.console.pages.settings import basics, danger_list, wording
from betweenvisits.bot.console.pages.settings.routing import blueprint

__all__ = ["basics", "blueprint", "danger_list", "wording"]
