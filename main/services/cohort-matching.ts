import {
  entriesNamed,
  entriesOfImage,
  type NewEntry,
  type StoredEntry,
} from '../store/cohort-entries.ts';
import type { Database } from '../store/database.ts';

/** As when a folder is imported, and later the folder above it. */
const isSamePath = (a: string, b: string): boolean => a.endsWith(`/${b}`) || b.endsWith(`/${a}`);

/** Finds, for each line of one import, the stored entry that it repeats or mends. */
export class Matcher {
  /** The `sources` of this import's lines, by their file. */
  private readonly lines: Map<string, string[]>;
  private readonly claimed = new Set<number>();

  constructor(lines: { file: string; sources: string }[]) {
    const byFile = [...Map.groupBy(lines, ({ file }) => file)];
    this.lines = new Map(byFile.map(([file, same]) => [file, same.map(({ sources }) => sources)]));
  }

  isListedOnce = (file: string): boolean => this.lines.get(file)?.length === 1;

  /** No other line of this import can then have it. */
  claim(entryId: number): void {
    this.claimed.add(entryId);
  }

  find(db: Database, line: NewEntry): StoredEntry | undefined {
    const isFree = ({ id }: StoredEntry): boolean => !this.claimed.has(id);
    const isThisFile = ({ file }: StoredEntry): boolean =>
      file === line.file || (!this.lines.has(file) && isSamePath(file, line.file));
    const isSpare = ({ file, sources }: StoredEntry): boolean =>
      sources === null || !this.lines.get(file)?.includes(sources);
    const hasSources = ({ sources }: StoredEntry): boolean => sources === line.sources;
    const read = (line.imageId === null ? [] : entriesOfImage(db, line.imageId))
      .filter(isFree)
      .filter(isThisFile);
    const failed = entriesNamed(db, line.projectId, line.file).filter(
      (entry) => entry.imageId === null && isFree(entry),
    );
    return (
      read.find(
        (entry) => entry.sourcesHash === line.sourcesHash && (hasSources(entry) || isSpare(entry)),
      ) ??
      read.find(hasSources) ??
      failed.find(hasSources) ??
      // Other regions of the same image are added beside those that it has.
      read.find((entry) => isSpare(entry) && (!entry.hasRegions || line.sources === '')) ??
      failed.find(isSpare)
    );
  }

  /** Failures of files that this import has listed, and that no longer hold. */
  outdated(db: Database, projectId: number): StoredEntry[] {
    return [...this.lines.keys()]
      .flatMap((file) => entriesNamed(db, projectId, file))
      .filter(({ id, imageId }) => imageId === null && !this.claimed.has(id));
  }
}
