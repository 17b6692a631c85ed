-- Imports and withdrawals

ALTER TABLE vessels ADD COLUMN withdrawn boolean NOT NULL DEFAULT false;

-- Duplicates

-- Personal cells
