"""Teaching material from verified cases: a course pack, exercise sheets, and a variant for each student."""
