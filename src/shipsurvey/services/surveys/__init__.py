"""Carrying out a survey, and every other step that changes a vessel's standing."""
