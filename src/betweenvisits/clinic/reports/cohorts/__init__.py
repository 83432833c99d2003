"""A programme's figures: its response rate, its alert load and its cohort's scores.

`counting` turns surveys into a `tally` for each team, and `figures` reads those. A small programme
is counted for each request. For a large one, a worker keeps the tallies in `stored`.
"""
