"""Putting mistakes right: wrong entries, registrations made in error, and imports of the wrong file."""
