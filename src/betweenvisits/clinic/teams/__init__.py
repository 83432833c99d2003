"""Care teams and their contacts (editing a team is in `alerts.team_changes`)."""
