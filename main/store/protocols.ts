import { protocolSchema, type Protocol } from '#shared/cohort/protocol.ts';
import type { SavedProtocol } from '#shared/contract/cohorts.ts';
import { sha256 } from '../files/sha256.ts';
import type { Database } from './database.ts';
import { prepared } from './statements.ts';

/** A project's present protocol. Each row records the hash of the one that it was measured with. */
export interface Applied {
  protocol: Protocol;
  hash: string;
}

/** Equal protocols give equal text. */
const protocolText = (protocol: Protocol): string => JSON.stringify(protocolSchema.parse(protocol));

const toApplied = (text: string): Applied => ({
  protocol: JSON.parse(text) as Protocol,
  hash: sha256(Buffer.from(text)).slice(0, 16),
});

export function getApplied(db: Database, projectId: number): Applied | null {
  const select = prepared<[number], string>(
    db,
    'SELECT protocol FROM cohorts WHERE project_id = ?',
  );
  const text = select.pluck().get(projectId);
  return text === undefined ? null : toApplied(text);
}

export function setApplied(db: Database, projectId: number, protocol: Protocol): Applied {
  const text = protocolText(protocol);
  prepared(db, 'INSERT OR REPLACE INTO cohorts VALUES (?, ?)').run(projectId, text);
  return toApplied(text);
}

export function listProtocols(db: Database): SavedProtocol[] {
  return prepared<[], { id: number; name: string; protocol: string }>(
    db,
    'SELECT id, name, protocol FROM protocols ORDER BY name COLLATE NOCASE',
  )
    .all()
    .map((row) => ({ ...row, protocol: JSON.parse(row.protocol) as Protocol }));
}

export function saveProtocol(db: Database, name: string, protocol: Protocol): SavedProtocol {
  const save = prepared(
    db,
    `
    INSERT INTO protocols (name, protocol) VALUES (?, ?)
    ON CONFLICT (name) DO UPDATE SET protocol = excluded.protocol RETURNING id`,
  );
  const [id] = save.pluck().all(name, protocolText(protocol)) as number[];
  return { id, name, protocol };
}

export function deleteProtocol(db: Database, id: number): void {
  prepared(db, 'DELETE FROM protocols WHERE id = ?').run(id);
}
