"""What an admin does on the settings page: the name, number, hours, wording and danger list."""
