import { HurstError } from '#shared/errors.ts';
import { openZip } from '../../archive/open-zip.ts';
import { sourceOf } from '../../archive/source.ts';
import { joinBytes } from '../../imaging/bytes.ts';

const MOST_REGIONS = 10_000;
const MOST_MEGABYTES = 64;
/** What macOS and Windows add to a zip unasked. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/;

export interface RoiSet {
  files: { name: string; bytes: Uint8Array }[];
  /** The names of what is no `.roi` file. */
  others: string[];
}

export async function unpackSet(bytes: Uint8Array): Promise<RoiSet> {
  const zip = await openZip(await sourceOf({ name: '', bytes }));
  const members = [...zip].filter(([name]) => !LITTER.test(name));
  const regions = members.filter(([name]) => /\.roi$/i.test(name));
  if (regions.length === 0) {
    throw new HurstError('unknown-format', 'This zip holds no ImageJ .roi file. Unpack it first.');
  }
  const size = regions.reduce((sum, [, member]) => sum + member.size, 0);
  if (regions.length > MOST_REGIONS || size > MOST_MEGABYTES * 1e6) {
    throw new HurstError(
      'too-large',
      `A set may hold ${MOST_REGIONS} regions and unpack to ${MOST_MEGABYTES} MB. This is larger.`,
    );
  }
  const files: RoiSet['files'] = [];
  for (const [name, member] of regions) {
    const pieces: Uint8Array[] = [];
    await member.read((piece) => void pieces.push(piece));
    files.push({ name, bytes: joinBytes(pieces) });
  }
  return { files, others: members.map(([name]) => name).filter((name) => !/\.roi$/i.test(name)) };
}
