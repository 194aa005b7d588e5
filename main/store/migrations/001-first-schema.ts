export const firstSchema = `
CREATE TABLE projects (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  name       TEXT NOT NULL,
  sample     INTEGER NOT NULL DEFAULT 0,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;
CREATE UNIQUE INDEX projects_by_name ON projects (name) WHERE deleted_at IS NULL;

CREATE TABLE images (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  name       TEXT NOT NULL,
  sha256     TEXT NOT NULL,
  header     TEXT NOT NULL,
  complete   INTEGER NOT NULL DEFAULT 0, -- 1 once every frame is written
  created_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;
CREATE INDEX images_by_project ON images (project_id, sha256);

-- Frames outlive their image for a moment, as dropping many pixels at once would freeze the window.
CREATE TABLE frames (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  image_id    INTEGER REFERENCES images ON DELETE SET NULL,
  frame       INTEGER NOT NULL,
  channels    INTEGER NOT NULL,
  sample_type TEXT NOT NULL,
  slope       REAL NOT NULL,
  intercept   REAL NOT NULL,
  UNIQUE (image_id, frame)
) STRICT;

-- A frame's samples, little-endian, in pieces that each begin at byte "start".
CREATE TABLE frame_chunks (
  frame_id INTEGER NOT NULL REFERENCES frames ON DELETE CASCADE,
  start    INTEGER NOT NULL,
  bytes    BLOB NOT NULL,
  PRIMARY KEY (frame_id, start)
) STRICT;

CREATE TABLE regions (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  image_id    INTEGER NOT NULL REFERENCES images ON DELETE CASCADE,
  name        TEXT NOT NULL,
  deleted_at  TEXT,
  measurement TEXT NOT NULL
) STRICT;
CREATE INDEX regions_by_image ON regions (image_id);

CREATE TABLE runs (
  id           INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id   INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  image_id     INTEGER REFERENCES images ON DELETE SET NULL,
  region_id    INTEGER REFERENCES regions ON DELETE SET NULL,
  image_name   TEXT NOT NULL,
  region_name  TEXT,
  tags         TEXT NOT NULL DEFAULT '[]',
  note         TEXT NOT NULL DEFAULT '',
  deleted_at   TEXT,
  kind         TEXT NOT NULL,
  method       TEXT NOT NULL,
  created_at   TEXT NOT NULL,
  app_version  TEXT NOT NULL,
  input_sha256 TEXT,
  result       TEXT NOT NULL,
  request      TEXT NOT NULL
) STRICT;
CREATE INDEX runs_by_project ON runs (project_id, deleted_at);
CREATE INDEX runs_by_image ON runs (image_id);
CREATE INDEX runs_by_region ON runs (region_id);

CREATE TRIGGER runs_are_immutable
BEFORE UPDATE OF project_id, image_name, kind, method, created_at, app_version, input_sha256,
  request, result ON runs
BEGIN SELECT RAISE(ABORT, 'A run cannot be changed'); END;

CREATE TABLE preferences (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

-- Deleting a project or an image hides what it holds, so that restoring it brings all back.
CREATE VIEW live_projects AS SELECT * FROM projects WHERE deleted_at IS NULL;
CREATE VIEW live_images AS
  SELECT images.* FROM images JOIN live_projects ON live_projects.id = project_id
  WHERE complete AND images.deleted_at IS NULL;
CREATE VIEW live_regions AS
  SELECT regions.* FROM regions JOIN live_images ON live_images.id = image_id
  WHERE regions.deleted_at IS NULL;
`;
