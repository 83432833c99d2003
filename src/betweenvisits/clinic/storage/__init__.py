"""The database and data folder, the `Transaction` that operations take, and shared SQL helpers."""
