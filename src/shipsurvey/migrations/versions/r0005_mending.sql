-- Imports and withdrawals

SELECT 1;

-- Duplicates

-- Personal cells
