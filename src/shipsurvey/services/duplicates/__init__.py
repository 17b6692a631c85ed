"""One vessel on the register twice: warning of it, listing it, and merging the two records."""
