"""A solved case as plain data, and its files."""
