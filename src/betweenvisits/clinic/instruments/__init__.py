"""The questionnaires that a clinic can send, and its licensed calibrations for them."""
