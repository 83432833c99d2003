"""Every text sent or received, the outbox, and which patient a phone's texts belong to."""
