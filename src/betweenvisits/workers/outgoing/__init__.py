"""Sending the outbox, and finding out what became of the texts that got no receipt."""
