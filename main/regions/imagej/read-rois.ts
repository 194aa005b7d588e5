import { aboutFile, HurstError, type Failure } from '#shared/errors.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { GivenRegion } from '../given-region.ts';
import { newAllowance, type Spend } from './allowance.ts';
import { decodeRoi, isRoi, tidyName, type Roi } from './decode-roi.ts';
import { fill } from './fill.ts';
import { frameAt } from './position.ts';
import { unpackSet } from './unpack-set.ts';

const MOST_LISTED = 20;

function place(roi: Roi, image: ImageHeader, spend: Spend): GivenRegion {
  const { shape, cut } = fill(roi.outline, image, spend);
  const warnings: Warning[] = [];
  if (cut > 0) {
    const message = `The region reaches outside the image. As in ImageJ, those pixels (${cut}) do not count.`;
    warnings.push({ code: 'region-cut', message });
  }
  const { image: plain, slice, time } = roi.position;
  if (image.frames === 1 && Math.max(plain, slice, time) > 1) {
    const message = `The region was drawn on image ${Math.max(plain, slice, time)} of a stack, but this image has one frame. Check that they belong together.`;
    warnings.push({ code: 'region-position', message });
  }
  return { name: roi.name, shape, frame: frameAt(roi.position, image), warnings };
}

function listed(refusals: Failure[]): string {
  const named = refusals.slice(0, MOST_LISTED).map(({ message }) => message);
  const more = refusals.length - named.length;
  return [...named, ...(more > 0 ? [`${more} more cannot be measured`] : [])].join('; ');
}

function withOwnNames(regions: GivenRegion[]): GivenRegion[] {
  const [taken, counts] = [new Set<string>(), new Map<string, number>()];
  return regions.map((region) => {
    let [name, count] = [region.name, counts.get(region.name) ?? 1];
    while (taken.has(name)) name = `${region.name} (${++count})`;
    taken.add(name);
    counts.set(region.name, count);
    return { ...region, name };
  });
}

/** A damaged set is refused whole. From a sound one, what cannot be measured is left out by name. */
export async function readRois(
  fileName: string,
  bytes: Uint8Array,
  image: ImageHeader,
): Promise<GivenRegion[]> {
  const spend = newAllowance();
  const { files, others } = isRoi(bytes) ? { files: [], others: [] } : await unpackSet(bytes);
  const rois = files.length === 0 ? [decodeRoi(bytes, fileName, spend)] : [];
  for (const file of files) {
    rois.push(await aboutFile(tidyName(file.name), () => decodeRoi(file.bytes, file.name, spend)));
  }
  const regions: GivenRegion[] = [];
  const refusals: Failure[] = [];
  for (const roi of rois) {
    try {
      regions.push(place(roi, image, spend));
    } catch (error) {
      if (!(error instanceof HurstError) || error.code === 'too-large') throw error;
      refusals.push({ code: error.code, message: `“${roi.name}” ${error.message}` });
    }
  }
  for (const name of others) {
    refusals.push({ code: 'unknown-format', message: `“${tidyName(name)}” is not a .roi file` });
  }
  if (regions.length === 0) throw new HurstError(refusals[0].code, `${listed(refusals)}.`);
  if (refusals.length > 0) {
    const message = `Left out of ${tidyName(fileName)}: ${listed(refusals)}.`;
    for (const { warnings } of regions) warnings.push({ code: 'regions-left-out', message });
  }
  return withOwnNames(regions);
}
