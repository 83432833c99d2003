"""Care teams and their contacts. Editing a team affects its alerts: see `alerts.team_changes`."""
