"""Background work, in a folder for each subject. `chores` lists it all, and `runner` runs it."""
