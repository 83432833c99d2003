"""Simulated patients through real processes that keep being killed. See docs/faults.md."""
