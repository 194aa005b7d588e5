import type { PickKind, Transport } from '#shared/contract/bridge.ts';
import type { FileSource } from '#shared/contract/records.ts';

/** A path that is longer keeps its end. */
export const MAX_NAME_LENGTH = 255;

/** A file that the user has offered. Nothing is read until its turn comes. */
export interface OfferedFile {
  name: string;
  source(): Promise<FileSource>;
}

/** Everything that differs between the desktop app and a browser. */
export interface Host extends Transport {
  kind: 'desktop' | 'browser';
  pick(kind: PickKind): Promise<OfferedFile[]>;
  /** Must be called while the drop event is being handled: its data is gone afterwards. */
  dropped(transfer: DataTransfer): Promise<OfferedFile[]>;
  /** False if the user cancels. */
  save(name: string, bytes: Uint8Array): Promise<boolean>;
  /** Has the services write a project's archive. Gives its size, or null if the user cancels. */
  saveArchive(projectId: number, name: string): Promise<number | null>;
}

export function offer(source: FileSource): OfferedFile {
  return { name: source.name, source: () => Promise.resolve(source) };
}

/** Stands in for what could not be opened, so that it fails in its turn and the rest go on. */
export function refuse(name: string, error: unknown): OfferedFile {
  return { name, source: () => Promise.reject(error) };
}
