"""The `twilio check-live` command's work: a person texts the real number, and we report on it."""
