"""The lasting record in SQL, and what staff do with it."""
