"""The temporary patient and survey that `twilio check-live` stores while it runs."""
