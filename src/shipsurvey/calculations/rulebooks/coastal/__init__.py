"""Load lines of domestic seagoing ships: Part 3 of the 2020 statutory survey rules."""
