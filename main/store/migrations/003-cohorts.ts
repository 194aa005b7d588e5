export const cohorts = `
-- The protocol that a project was last measured with.
CREATE TABLE cohorts (
  project_id INTEGER PRIMARY KEY REFERENCES projects ON DELETE CASCADE,
  protocol   TEXT NOT NULL
) STRICT;

-- One line of a manifest, or one image of a folder. It has an image or a failure.
CREATE TABLE cohort_entries (
  id           INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id   INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  image_id     INTEGER REFERENCES images ON DELETE CASCADE,
  file         TEXT NOT NULL,
  files_hash   TEXT, -- Tells a series again before its slices are put in order
  -- Its box and the names of its region files. NULL if the image came by the ordinary import.
  sources      TEXT,
  sources_hash TEXT, -- Of its box and the contents of its region files
  listed_group TEXT, -- As imported, whatever the user has made of it since
  columns      TEXT NOT NULL DEFAULT '{}',
  failure      TEXT
) STRICT;
CREATE INDEX cohort_entries_by_file ON cohort_entries (project_id, file);
CREATE INDEX cohort_entries_by_image ON cohort_entries (image_id);

-- An entry has at least one row, and one for each region that was given with it.
CREATE TABLE cohort_rows (
  id            INTEGER PRIMARY KEY AUTOINCREMENT,
  entry_id      INTEGER NOT NULL REFERENCES cohort_entries ON DELETE CASCADE,
  group_name    TEXT,
  excluded      INTEGER NOT NULL DEFAULT 0,
  given_id      INTEGER REFERENCES regions ON DELETE SET NULL,
  given_name    TEXT, -- As imported. NULL for a region that the user drew
  given_failure TEXT,
  given_notes   TEXT NOT NULL DEFAULT '[]', -- Warnings from reading it
  own_frame     INTEGER NOT NULL DEFAULT 0, -- 1 if the given region belongs to one frame
  -- The region that a protocol placed, or that the user adjusted.
  placed_id     INTEGER REFERENCES regions ON DELETE SET NULL,
  adjusted      INTEGER NOT NULL DEFAULT 0,
  -- What came of the last measuring: under which protocol, and of which region.
  protocol_hash TEXT,
  region_id     INTEGER REFERENCES regions ON DELETE SET NULL,
  run_id        INTEGER REFERENCES runs ON DELETE SET NULL,
  failure       TEXT,
  warnings      TEXT NOT NULL DEFAULT '[]'
) STRICT;
CREATE INDEX cohort_rows_by_entry ON cohort_rows (entry_id);
CREATE INDEX cohort_rows_by_given ON cohort_rows (given_id);
CREATE INDEX cohort_rows_by_placed ON cohort_rows (placed_id);
CREATE INDEX cohort_rows_by_region ON cohort_rows (region_id);
CREATE INDEX cohort_rows_by_run ON cohort_rows (run_id);

-- Saved for all projects.
CREATE TABLE protocols (
  id       INTEGER PRIMARY KEY AUTOINCREMENT,
  name     TEXT NOT NULL UNIQUE,
  protocol TEXT NOT NULL
) STRICT;
`;
