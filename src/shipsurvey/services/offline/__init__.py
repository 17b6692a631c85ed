"""Surveying with no signal: what a phone takes along, and how what it recorded is entered afterwards."""
