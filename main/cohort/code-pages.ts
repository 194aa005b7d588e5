import { seal } from '#shared/errors.ts';
import type { Locate } from './locate.ts';
import { manifestTable, readManifest, type Manifest } from './manifest.ts';

/** What Excel saves plain CSV in, from one part of the world to another. */
const CODE_PAGES = [
  ...['windows-1250', 'windows-1251', 'windows-1253', 'windows-1254', 'windows-1257'],
  ...['macintosh', 'gbk', 'shift_jis', 'euc-kr', 'big5'],
];
const MOST_TRIED = 20;

/** How many of the first paths that depend on the code page name a file. */
async function countFound({ lines }: Manifest, locate: Locate): Promise<[number, number]> {
  const paths = lines
    .flatMap(({ image, mask }) => [image, mask ?? ''])
    .filter((path) => /\P{ASCII}/u.test(path))
    .slice(0, MOST_TRIED);
  const outcomes = await Promise.all(paths.map((path) => seal(() => locate(path))));
  return [outcomes.filter(({ ok }) => ok).length, paths.length];
}

/** A file that is not Unicode does not say its code page, but the names of its images can. */
export async function decodeManifest(bytes: Uint8Array, locate: Locate): Promise<Manifest> {
  const table = manifestTable(bytes);
  const usual = readManifest(table);
  if (!table.guessed) return usual;
  let best = { manifest: usual, page: 'Western European' };
  const [found, tried] = await countFound(usual, locate);
  let most = found;
  for (const page of found < tried ? CODE_PAGES : []) {
    const read = await seal(() => {
      const text = new TextDecoder(page, { fatal: true }).decode(bytes);
      return readManifest(manifestTable(new TextEncoder().encode(text)));
    });
    const [count] = read.ok ? await countFound(read.value, locate) : [0];
    if (read.ok && count > most) [best, most] = [{ manifest: read.value, page }, count];
  }
  const note = `It is not Unicode, so its letters are read as ${best.page}. If they look wrong, save it as CSV UTF-8.`;
  return { ...best.manifest, notes: [...best.manifest.notes, note] };
}
