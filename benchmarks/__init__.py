"""Speed, memory and limits, measured on this machine against synthetic patients."""
