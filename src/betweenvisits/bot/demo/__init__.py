"""A sample clinic of synthetic patients, with a simulated phone and a stand-in for Twilio."""
