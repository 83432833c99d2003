"""Routes for alerts, and for the care teams that are told of them."""
