from tests.browser import browse  # noqa: F401
