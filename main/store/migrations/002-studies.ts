export const studies = `
CREATE TABLE studies (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id  INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  name        TEXT NOT NULL,
  repeats     INTEGER NOT NULL, -- Grows when the study is extended, unlike the design's own
  total       INTEGER NOT NULL,
  created_at  TEXT NOT NULL,
  deleted_at  TEXT,
  app_version TEXT NOT NULL,
  design      TEXT NOT NULL
) STRICT;
CREATE INDEX studies_by_project ON studies (project_id);

CREATE TRIGGER studies_keep_their_design
BEFORE UPDATE OF created_at, app_version, design ON studies
BEGIN SELECT RAISE(ABORT, 'The design of a study cannot be changed'); END;

-- What one simulated field gave.
CREATE TABLE study_trials (
  study_id INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
  cell     INTEGER NOT NULL,
  repeat   INTEGER NOT NULL,
  trial    TEXT NOT NULL,
  PRIMARY KEY (study_id, cell, repeat)
) STRICT;
`;
