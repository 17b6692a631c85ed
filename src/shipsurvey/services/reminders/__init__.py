"""Telling owners and offices what is due, by inbox, mail, webhook and calendar."""
