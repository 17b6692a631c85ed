"""Signing, handing out and verifying papers, for vessels and for products."""
