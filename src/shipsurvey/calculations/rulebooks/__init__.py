"""One package for each rulebook. None imports another."""
