export const runLists = `
-- Lists are counted and paged from these two, without reading the runs' results and requests.
CREATE INDEX runs_listed ON runs (deleted_at, id, project_id, image_id, region_id);

-- Runs whose region has been changed since. The triggers keep it true.
CREATE TABLE outdated_runs (run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE) STRICT;
INSERT INTO outdated_runs
  SELECT r.id FROM runs r JOIN regions g ON g.id = r.region_id WHERE g.measurement != r.request;

CREATE TRIGGER a_run_may_arrive_outdated AFTER INSERT ON runs
BEGIN
  INSERT INTO outdated_runs
    SELECT new.id FROM regions WHERE id = new.region_id AND measurement != new.request;
END;

CREATE TRIGGER a_changed_region_outdates_runs AFTER UPDATE OF measurement ON regions
BEGIN
  DELETE FROM outdated_runs WHERE run_id IN (SELECT id FROM runs WHERE region_id = new.id);
  INSERT INTO outdated_runs
    SELECT id FROM runs WHERE region_id = new.id AND request != new.measurement;
END;
`;
