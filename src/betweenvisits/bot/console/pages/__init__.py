"""The console's pages: a module or package for each subject, each with a `blueprint`."""
