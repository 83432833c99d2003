"""Health questionnaires by text message, with alerts for care teams."""
