"""The conversation: reading a text, choosing the next one and wording it."""
