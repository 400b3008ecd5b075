"""A loaded case to its results, with the symbolic factor of each."""
