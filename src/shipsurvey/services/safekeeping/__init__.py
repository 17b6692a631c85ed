"""Backups, audits and upgrades."""
