"""HTTPS without a proxy, for an office that has only a local network."""
