"""Routes for programmes, and for each patient's schedule in one."""
