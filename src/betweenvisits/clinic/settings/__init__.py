"""A clinic's settings: from the environment, from its wording files, and as saved by an admin."""
