-- Imports and withdrawals

ALTER TABLE vessels ADD COLUMN withdrawn boolean NOT NULL DEFAULT false;

-- Duplicates

CREATE TABLE traits (
    vessel_id bigint PRIMARY KEY REFERENCES vessels (id),
    office_id integer NOT NULL,
    number text COLLATE "C" NOT NULL,
    port text COLLATE "C",
    breadth_m double precision,
    depth_m double precision,
    gross_tonnage double precision,
    code text COLLATE "C",
    imo text COLLATE "C",
    name text COLLATE "C",
    build text COLLATE "C"
);
CREATE INDEX traits_by_code ON traits (code) WHERE code IS NOT NULL;
CREATE INDEX traits_by_imo ON traits (imo) WHERE imo IS NOT NULL;
CREATE INDEX traits_by_name ON traits (name) WHERE name IS NOT NULL;
CREATE INDEX traits_by_build ON traits (build) WHERE build IS NOT NULL;

CREATE TABLE former_numbers (
    key text COLLATE "C" PRIMARY KEY,
    vessel_id bigint NOT NULL REFERENCES vessels (id)
);
CREATE INDEX ix_former_numbers_vessel_id ON former_numbers (vessel_id);

CREATE TABLE told_apart (
    vessel_id bigint NOT NULL REFERENCES vessels (id),
    other_id bigint NOT NULL REFERENCES vessels (id),
    marked_on date NOT NULL,
    marked_by text NOT NULL,
    note text NOT NULL,
    PRIMARY KEY (vessel_id, other_id)
);

-- The traits are filled from the histories.
INSERT INTO settings (name, value) SELECT 'state_outdated', 'true' WHERE EXISTS (SELECT FROM vessels)
ON CONFLICT DO NOTHING;

-- Personal cells
