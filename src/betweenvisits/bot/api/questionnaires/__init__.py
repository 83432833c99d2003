"""Routes that change the clinic's own questionnaires."""
