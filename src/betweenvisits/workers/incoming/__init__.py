"""Patients' texts that need Twilio's log: missed, deferred, or perhaps written too early."""
