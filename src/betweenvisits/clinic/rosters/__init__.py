"""Lists of patients from a clinic's spreadsheets: reading the file, and then importing it."""
