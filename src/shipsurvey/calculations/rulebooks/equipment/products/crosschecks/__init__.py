"""A test record's figures, held against each other and against what such a product can be."""
