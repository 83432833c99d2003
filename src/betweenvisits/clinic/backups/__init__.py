"""Backing up and restoring the embedded set-up.

Of Redis, a backup holds only the turns that SQL has not recorded. Once those are recorded, SQL has
a copy of every conversation, and a restore goes on as after any loss of Redis.
"""
