"""The `betweenvisits` command, one module a subject."""
