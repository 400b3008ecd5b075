"""One module for each kind of model, with `structure(results)` giving what to draw of it."""
