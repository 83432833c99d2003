"""Routes for patients, their texts, and importing a roster."""
