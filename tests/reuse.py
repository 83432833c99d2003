"""Compiled routes, templates and SQL, kept from test to test: compiling was half of the run."""

from contextlib import contextmanager

from betweenvisits.bot.app import create_app

_idle_apps = []
_statements = {}


@contextmanager
def borrowed_app(services):
    """An application over these services, with nothing left in it by an earlier test."""
    app = _idle_apps.pop() if _idle_apps else create_app(services)
    app.extensions["betweenvisits"] = services
    extensions, views = dict(app.extensions), dict(app.view_functions)
    yield app
    app.extensions, app.view_functions, app.secret_key = extensions, views, None
    _idle_apps.append(app)


class _SharedStatements:
    """SQLAlchemy's key starts with the engine's own dialect object. Its name is enough here."""

    def get(self, key):
        return _statements.get((key[0].name, *key[1:]))

    def __setitem__(self, key, compiled):
        _statements[(key[0].name, *key[1:])] = compiled


def share_compiled_sql(database):
    for engine in (database.engine, database._writing):
        engine.update_execution_options(compiled_cache=_SharedStatements())
