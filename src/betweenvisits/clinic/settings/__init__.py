"""A clinic's settings, from the environment and from `wording.toml`."""
