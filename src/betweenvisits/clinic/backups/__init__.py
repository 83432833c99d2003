"""Backing up and restoring a clinic that uses the embedded SQLite and Redis.

Of Redis, a backup holds only the turns that SQL has not recorded. Once those are recorded, SQL has
a copy of every conversation, and a restore goes on as after any loss of Redis.
"""
