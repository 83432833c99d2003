"""The questionnaires that a clinic builds, imports and keeps in its database."""
