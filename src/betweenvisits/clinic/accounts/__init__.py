"""Staff accounts and API tokens: passwords, two-step codes, sessions and signing in."""
