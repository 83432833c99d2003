"""Writing the conversations' events into the record, each turn exactly once."""
