"""Korean Register Rules and Guidance (2012), Part 4: hull equipment, and the products that its chapter 8 tests."""
