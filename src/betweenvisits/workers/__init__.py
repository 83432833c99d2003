"""Background work: record, send, score, alert, remind and reconcile."""
