"""Keeps the names of earlier releases working after the code behind them has moved."""
