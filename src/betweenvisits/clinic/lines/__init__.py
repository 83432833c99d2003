"""Phone numbers: whether each may be texted, and the instructions waiting for its conversation."""
