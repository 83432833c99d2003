"""Phone numbers: which may be texted, which are our own, and the instructions queued for each."""
