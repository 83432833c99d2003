"""The ways in (webhooks, API, console, survey page, commands), and running them as processes."""
