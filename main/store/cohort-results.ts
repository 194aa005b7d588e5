import { LRUCache } from 'lru-cache';
import { valueOf } from '#shared/cohort/compare-values.ts';
import type { CohortRow } from '#shared/contract/cohorts.ts';
import type { EstimateRun } from '#shared/contract/records.ts';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { found, type Database } from './database.ts';
import { prepared } from './statements.ts';

export type Answer = Pick<CohortRow, 'hurst' | 'interval' | 'horizontal' | 'vertical' | 'warnings'>;

export const NO_ANSWER: Answer = {
  hurst: null,
  interval: null,
  horizontal: null,
  vertical: null,
  warnings: [],
};

const MOST_ANSWERS = 50_000;
/** A run never changes and its id is never used again, so polling need not parse it twice. */
const caches = new WeakMap<Database, LRUCache<number, Answer>>();

/** Reads runs' results without their requests, which may hold large masks. */
export function estimatesOf(db: Database): (runId: number) => Estimate {
  const select = prepared<[number], string>(db, 'SELECT result FROM runs WHERE id = ?').pluck();
  return (runId) => JSON.parse(found(select.get(runId), 'run', runId)) as Estimate;
}

/** What an estimate was asked and gave. A whole run is slower to read, as SQLite parses it too. */
export function measuredIn(db: Database, runId: number): Pick<EstimateRun, 'request' | 'result'> {
  const select = prepared<[number], Record<'request' | 'result', string>>(
    db,
    'SELECT request, result FROM runs WHERE id = ?',
  );
  const { request, result } = found(select.get(runId), 'run', runId);
  return {
    request: JSON.parse(request) as EstimateRun['request'],
    result: JSON.parse(result) as Estimate,
  };
}

function answerOf(estimate: Estimate): Answer {
  const { confident, hurst, interval, warnings } = estimate;
  if (confident === false) return { ...NO_ANSWER, warnings };
  const [horizontal, vertical] = [valueOf(estimate, 'horizontal'), valueOf(estimate, 'vertical')];
  return { hurst, interval, horizontal, vertical, warnings };
}

export function answersOf(db: Database): (runId: number) => Answer {
  const cache = caches.get(db) ?? new LRUCache<number, Answer>({ max: MOST_ANSWERS });
  caches.set(db, cache);
  const estimateOf = estimatesOf(db);
  return (runId) => {
    const answer = cache.get(runId) ?? answerOf(estimateOf(runId));
    cache.set(runId, answer);
    return answer;
  };
}
