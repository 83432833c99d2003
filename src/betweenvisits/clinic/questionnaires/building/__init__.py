"""Building a questionnaire part by part, in a draft, and publishing it."""
