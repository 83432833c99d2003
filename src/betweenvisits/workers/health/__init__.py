"""Whether workers are running and keeping up."""
