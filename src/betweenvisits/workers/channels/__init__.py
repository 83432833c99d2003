"""The ways, other than a text, in which a notification leaves."""
