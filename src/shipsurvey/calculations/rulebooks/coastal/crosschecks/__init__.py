"""The particulars held against each other and against physics. Nothing here is a requirement of the rules.

Each "usual" range is wide enough for honest ships, and narrow enough that a slipped decimal place falls outside it.
"""
