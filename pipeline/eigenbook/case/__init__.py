"""Text to a validated case: YAML, expressions, units and located errors."""
