"""What the `doctor` command checks. Each finding says how to put it right."""
