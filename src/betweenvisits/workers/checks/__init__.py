"""What `doctor` checks. Each finding says how to put it right."""
