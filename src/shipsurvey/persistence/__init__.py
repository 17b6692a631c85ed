"""All SQL, and the embedded server. No rules, and no permissions.

A query is a named function in the file of its topic. It takes the connection first, and returns plain values or typed
rows. Whatever takes or gives a table, a statement or a condition is for this package alone.
"""
