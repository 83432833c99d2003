"""The staff console. Each module in `pages` is found automatically, and guarded by `gate`."""

from importlib import import_module
from pkgutil import iter_modules

from flask import Flask

from betweenvisits.bot.console import cookie, gate, headers, pages, templating


def register(app: Flask) -> None:
    cookie.register(app)
    templating.register(app)
    app.after_request(headers.protect)
    for page in iter_modules(pages.__path__, f"{pages.__name__}."):
        blueprint = import_module(page.name).blueprint
        # A blueprint's own hooks are added after this one, so the gate runs first.
        app.before_request_funcs[blueprint.name].append(gate.admit)
        app.register_blueprint(blueprint)
