"""Routes for users, tokens, the audit log and the workers' health."""
