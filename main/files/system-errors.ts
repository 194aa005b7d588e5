import { statfsSync } from 'node:fs';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than this disk allows a file to be',
  EBUSY: 'another program is using it',
  EADDRINUSE: 'another program is using it',
};

/** Why a system call failed, as a clause. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** The room on the disk that holds this path. Infinity if the system will not say. */
export function freeBytesAt(path: string): number {
  try {
    const { bavail, bsize, blocks } = statfsSync(path);
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}
