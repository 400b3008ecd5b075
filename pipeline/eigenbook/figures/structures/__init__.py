"""A module named for a kind of model has `structure(results, language)`. The others are parts of those."""
