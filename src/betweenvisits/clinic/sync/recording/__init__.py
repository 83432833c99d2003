"""Copying the conversations' turns from Redis into SQL, each exactly once."""
