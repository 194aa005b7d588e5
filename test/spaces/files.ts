import { checkSpace, readSpace } from '#main/spaces/read-space.ts';

/** Reads and checks a file of that text or those bytes. In text, " / " ends a line. */
export async function read(content, choice = {}) {
  const bytes =
    typeof content === 'string' ? Buffer.from(content.replaceAll(' / ', '\n')) : content;
  const file = await readSpace({ name: 'file', bytes: new Uint8Array(bytes) }, choice);
  checkSpace(file);
  return { ...file.source, ...file, said: file.notes.join(' ') };
}
