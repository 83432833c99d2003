"""Starting scheduled surveys, and the RQ job that scores an ended one."""
