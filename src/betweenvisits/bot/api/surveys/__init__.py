"""Routes for surveys, their scores, and the questionnaires that can be sent."""
