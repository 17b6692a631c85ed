"""Offices, their staff and their owners, and signing in."""
