import type { CallOutput } from '#shared/contract/calls.ts';
import type { Database } from './database.ts';

type Json = CallOutput<'preferences.get'>;

export function getPreference(db: Database, key: string): Json {
  const select = db.prepare<[string], string>('SELECT value FROM preferences WHERE key = ?');
  return JSON.parse(select.pluck().get(key) ?? 'null') as Json;
}

export function setPreference(db: Database, key: string, value: Json): void {
  db.prepare('INSERT OR REPLACE INTO preferences VALUES (?, ?)').run(key, JSON.stringify(value));
}
