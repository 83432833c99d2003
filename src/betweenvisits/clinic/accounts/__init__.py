"""Staff accounts, and proving that someone holds one."""
