"""One module for each kind of analysis, with `draw(results, section, language)` yielding its figures."""
