"""The vessels on the register: adding one, opening its file, and listing them all."""
