"""Approved designs, and vessels that are started from one or from each other."""
