"""Errors whose message is written for the person who caused them."""


class Refusal(Exception):
    """A request that cannot be met. Every way in shows the message as it is, with no traceback."""

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.field = field


class Invalid(Refusal):
    """The input itself is wrong."""


class NotFound(Refusal):
    """The record does not exist, or the asker may not know that it does."""


class Conflict(Refusal):
    """The input is well formed, but the record's present state rules it out."""


class Forbidden(Refusal):
    """The asker's role does not allow this."""
