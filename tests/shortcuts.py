"""What keeps the suite quick. Compiling routes, templates and SQL afresh would double its time."""

from contextlib import contextmanager

from sqlalchemy import event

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


def never_wait_for_the_disk(database):
    if database.is_sqlite:
        event.listen(database.engine, "connect", lambda c, _: c.execute("PRAGMA synchronous = OFF"))
