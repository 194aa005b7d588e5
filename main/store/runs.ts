import type { CallInput, CallOutput } from '#shared/contract/calls.ts';
import type { Region, Run, RunSummary } from '#shared/contract/records.ts';
import type { Simulation, SimulationResult } from '#shared/contract/records.ts';
import { VERSION } from '../installation.ts';
import { atomically, found, now, type Database } from './database.ts';
import { touchProject } from './projects.ts';
import { measurementText } from './regions.ts';
import { prepared } from './statements.ts';

type Origin = 'projectId' | 'imageId' | 'regionId' | 'imageName' | 'regionName' | 'inputSha256';
type Outcome<R = Run> = R extends Run ? Pick<R, 'kind' | 'request' | 'result'> : never;
export type NewRun = Pick<Run, Origin> & Outcome;

/** A fit that is no answer lists neither H nor an interval. */
const ANSWERS = `r.result ->> 'confident' IS NOT FALSE`;
const SUMMARY = `
  r.id, r.kind, r.project_id AS projectId, p.name AS projectName,
  i.id AS imageId, g.id AS regionId, r.image_name AS imageName, r.region_name AS regionName,
  r.created_at AS createdAt, r.method, iif(${ANSWERS}, r.result ->> 'hurst', NULL) AS hurst,
  iif(${ANSWERS}, r.result -> 'interval', NULL) AS interval,
  coalesce(r.result -> 'warnings', '[]') AS warnings,
  r.tags, r.note`;
const WHOLE = `${SUMMARY},
  r.app_version AS appVersion, r.input_sha256 AS inputSha256, r.request, r.result`;
const FROM = `
  FROM runs r JOIN live_projects p ON p.id = r.project_id
  LEFT JOIN images i ON i.id = r.image_id AND i.deleted_at IS NULL
  LEFT JOIN regions g ON g.id = r.region_id AND g.deleted_at IS NULL AND i.id IS NOT NULL
  WHERE r.deleted_at IS NULL`;
const JSON_COLUMNS = ['interval', 'warnings', 'tags', 'request', 'result'];

type Row = Record<string, unknown>;

function revive(row: Row): unknown {
  for (const column of JSON_COLUMNS) {
    if (typeof row[column] === 'string') row[column] = JSON.parse(row[column]);
  }
  return row;
}

const folded = (text: unknown): string => String(text).normalize().toLowerCase();

/** SQLite's own LIKE folds the case of ASCII letters only, and gives % and _ a meaning. */
export function enableRunSearch(db: Database): void {
  db.function('holds_words', { deterministic: true }, (text, search) => {
    const haystack = folded(text);
    const words = folded(search).split(/\s+/);
    return Number(words.every((word) => haystack.includes(word)));
  });
}

export function listRuns(db: Database, query: CallInput<'runs.list'>): CallOutput<'runs.list'> {
  const { projectId = null, search = '', latest = false, offset = 0, limit = -1 } = query;
  const searched = `holds_words(
    concat_ws(' ', (SELECT name FROM projects WHERE id = project_id), image_name, region_name, kind,
              method, note, (SELECT group_concat(value, ' ') FROM json_each(tags))), :search)`;
  // Without a search, this reads only an index.
  const matching = `FROM runs
    WHERE deleted_at IS NULL AND +project_id IN (SELECT id FROM live_projects)
    AND (:projectId IS NULL OR project_id = :projectId)
    AND (NOT :latest OR id NOT IN outdated_runs OR region_id IS NULL
         OR region_id NOT IN (SELECT id FROM live_regions))
    ${search && `AND ${searched}`}`;
  const filter = { projectId, search, latest: Number(latest) };
  const total = db.prepare(`SELECT count(*) ${matching}`).pluck().get(filter) as number;
  const page = `SELECT id ${matching} ORDER BY id DESC LIMIT :limit OFFSET :offset`;
  const rows = db
    .prepare(`SELECT ${SUMMARY} ${FROM} AND r.id IN (${page}) ORDER BY r.id DESC`)
    .all({ ...filter, limit, offset }) as Row[];
  return { total, runs: rows.map(revive) as RunSummary[] };
}

export function getRun(db: Database, id: number): Run {
  const row = prepared<[number], Row>(db, `SELECT ${WHOLE} ${FROM} AND r.id = ?`).get(id);
  return revive(found(row, 'run', id)) as Run;
}

/** The newest run of the region as it now stands. */
export function findRunOf(db: Database, region: Region): Run | undefined {
  const row = prepared<[number, string], Row>(
    db,
    `SELECT ${WHOLE} ${FROM} AND r.region_id = ? AND r.request = ? ORDER BY r.id DESC`,
  ).get(region.id, measurementText(region));
  return row && (revive(row) as Run);
}

/** The project's newest run that asked for this field, and got these values. */
export function findSimulationRun(
  db: Database,
  projectId: number,
  { simulation, result }: { simulation: Simulation; result: SimulationResult },
): Run | undefined {
  const row = db
    .prepare<[number, string, string], Row>(
      `SELECT ${WHOLE} ${FROM} AND r.project_id = ? AND r.result ->> 'sha256' = ? AND r.request = ?
       ORDER BY r.id DESC`,
    )
    .get(projectId, result.sha256, JSON.stringify(simulation));
  return row && (revive(row) as Run);
}

/** Points a simulation's run at the image that was later made of its field. */
export function linkImage(db: Database, id: number, imageId: number): Run {
  db.prepare('UPDATE runs SET image_id = ? WHERE id = ?').run(imageId, id);
  return getRun(db, id);
}

export function addRun(db: Database, run: NewRun): Run {
  const insert = prepared(
    db,
    `
    INSERT INTO runs (project_id, image_id, region_id, image_name, region_name, kind, method,
                      created_at, app_version, input_sha256, request, result)
    VALUES (:projectId, :imageId, :regionId, :imageName, :regionName, :kind, :method,
            :createdAt, :appVersion, :inputSha256, :request, :result)`,
  );
  return atomically(db, () => {
    const { lastInsertRowid } = insert.run({
      ...run,
      method: run.kind === 'simulation' ? run.request.model : run.request.method,
      createdAt: now(),
      appVersion: VERSION,
      request: run.kind === 'estimate' ? measurementText(run.request) : JSON.stringify(run.request),
      result: JSON.stringify(run.result),
    });
    touchProject(db, run.projectId);
    return getRun(db, Number(lastInsertRowid));
  });
}

export function annotateRun(db: Database, { id, tags, note }: CallInput<'runs.annotate'>): Run {
  const update = 'UPDATE runs SET tags = coalesce(?, tags), note = coalesce(?, note) WHERE id = ?';
  return atomically(db, () => {
    db.prepare(update).run(tags ? JSON.stringify([...new Set(tags)]) : null, note ?? null, id);
    return getRun(db, id);
  });
}
