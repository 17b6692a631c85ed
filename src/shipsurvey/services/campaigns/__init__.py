"""Surveying a landing's boats together. Each boat still takes its own steps."""
