"""Cases as a regression suite: their outcomes, the files that CI reads, and baselines."""
