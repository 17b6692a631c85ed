"""The intact stability that both inland books share. Each book supplies its tables, clauses and own criteria.

Begin with `condition.py`, which lists the parts of a loading condition, and `report.py`, which lists the report's.
"""
