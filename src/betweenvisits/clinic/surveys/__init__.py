"""Starting and cancelling a survey, and the tables of surveys, answers and scores."""
