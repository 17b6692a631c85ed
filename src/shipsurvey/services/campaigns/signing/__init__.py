"""The issuer's part of a campaign: one list to review, one order to sign, and one file to print."""
