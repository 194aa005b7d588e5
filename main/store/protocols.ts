import { protocolSchema, type Protocol } from '#shared/cohort/protocol.ts';
import type { SavedProtocol } from '#shared/contract/cohorts.ts';
import { sha256 } from '../files/sha256.ts';
import type { Database } from './database.ts';

/** A project's present protocol. Each row records the hash of the one that it was measured with. */
export interface Applied {
  protocol: Protocol;
  hash: string;
}

/** Equal protocols give equal text. */
const protocolText = (protocol: Protocol): string => JSON.stringify(protocolSchema.parse(protocol));

export function getApplied(db: Database, projectId: number): Applied | null {
  const select = db.prepare<[number], string>('SELECT protocol FROM cohorts WHERE project_id = ?');
  const text = select.pluck().get(projectId);
  if (text === undefined) return null;
  return { protocol: JSON.parse(text) as Protocol, hash: sha256(Buffer.from(text)).slice(0, 16) };
}

export function setApplied(db: Database, projectId: number, protocol: Protocol): void {
  db.prepare('INSERT OR REPLACE INTO cohorts VALUES (?, ?)').run(projectId, protocolText(protocol));
}

export function listProtocols(db: Database): SavedProtocol[] {
  return db
    .prepare<[], { id: number; name: string; protocol: string }>(
      'SELECT id, name, protocol FROM protocols ORDER BY name COLLATE NOCASE',
    )
    .all()
    .map((row) => ({ ...row, protocol: JSON.parse(row.protocol) as Protocol }));
}

export function saveProtocol(db: Database, name: string, protocol: Protocol): SavedProtocol {
  const save = db.prepare(`
    INSERT INTO protocols (name, protocol) VALUES (?, ?)
    ON CONFLICT (name) DO UPDATE SET protocol = excluded.protocol RETURNING id`);
  const [id] = save.pluck().all(name, protocolText(protocol)) as number[];
  return { id, name, protocol };
}

export function deleteProtocol(db: Database, id: number): void {
  db.prepare('DELETE FROM protocols WHERE id = ?').run(id);
}
