"""Surveys and their answers, scores, links, thresholds and instrument versions."""
