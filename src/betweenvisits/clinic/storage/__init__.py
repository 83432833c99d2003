"""The database, its migrations, the data folder, and the `Transaction` that operations take."""
