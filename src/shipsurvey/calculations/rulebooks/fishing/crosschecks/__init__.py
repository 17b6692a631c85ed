"""The particulars held against each other and against physics. None of these rules asks for an input."""
