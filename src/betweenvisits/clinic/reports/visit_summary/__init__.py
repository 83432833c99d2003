"""What changed for one patient since a date: for the screen, one sheet of paper, and a note."""
