"""Every text sent or received, and the outbox of those that wait to be sent."""
