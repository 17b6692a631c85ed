"""The naval architecture that more than one rulebook uses."""
