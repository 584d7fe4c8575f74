"""One record an option. The command line, a list's columns, the checks and the docstrings are all made from these."""
