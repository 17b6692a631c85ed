"""The head's figures: surveys in time, work done, deficiencies and deadlines."""
