"""Score charts. These modules do the geometry; `templates/charts/score.html` draws it as SVG."""

from betweenvisits.bot.console.charts.score_chart import ScoreChart, score_chart

__all__ = ["ScoreChart", "score_chart"]
