"""The intact stability that both inland books share. Each book supplies its tables, clauses and own criteria."""
