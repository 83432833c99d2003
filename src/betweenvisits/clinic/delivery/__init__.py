"""What happens when Twilio reports that a text was delivered or has failed."""
