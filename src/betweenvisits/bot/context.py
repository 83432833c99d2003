"""How a request reaches the process's services."""

from flask import current_app

from betweenvisits.workers.services import Services


def services() -> Services:
    found: Services = current_app.extensions["betweenvisits"]
    return found
