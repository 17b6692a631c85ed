"""Ledgers in, and the register and its returns out."""
