import { aboutFile, HurstError } from '#shared/errors.ts';
import { checkFrameIndex } from '#shared/raster/header.ts';
import type { MaskShape } from '#shared/regions/shape.ts';
import { maskOf } from '#shared/regions/spans.ts';
import { readInput, type InputFile } from '../files/input-file.ts';
import { textAt } from '../imaging/bytes.ts';
import type { GivenRegion } from './given-region.ts';
import { readMaskImage, type Target } from './read-mask-image.ts';

export type { GivenRegion };
export type RegionRequest = Target & { file: InputFile };

const IMAGEJ_SIGNATURES = ['Iout', 'PK\x03\x04', 'PK\x05\x06'];

/** A mask, an ImageJ `.roi` or a zip of those, told apart by content. Gives at least one region. */
export function readRegionFile({ file, ...target }: RegionRequest): Promise<GivenRegion[]> {
  return aboutFile(file.name, async () => {
    const bytes = await readInput(file);
    if (IMAGEJ_SIGNATURES.includes(textAt(bytes, 0, 4))) {
      const { readRois } = await import('./imagej/read-rois.ts');
      return readRois(file.name, bytes, target.image);
    }
    return [{ name: file.name, ...(await readMaskImage(bytes, target)), warnings: [] }];
  });
}

/** For where there is room for one region, on a frame that has been chosen already. */
export async function readMask(request: RegionRequest): Promise<MaskShape> {
  const { file, image, frame, volume } = request;
  const [region, ...others] = await readRegionFile(request);
  return aboutFile(file.name, () => {
    checkFrameIndex(image, frame);
    if (others.length > 0 || region.warnings.some(({ code }) => code === 'regions-left-out')) {
      throw new HurstError(
        'invalid-parameter',
        'This set holds several selections, but a mask is one. Unpack it and choose a .roi file, ' +
          'or list the set in a manifest to measure each of its regions.',
      );
    }
    if (region.frame !== null && region.frame !== frame && !volume) {
      throw new HurstError(
        'invalid-parameter',
        `“${region.name}” was drawn on frame ${region.frame}, counted from 0, and not on frame ` +
          `${frame}. Choose that frame, or remove the region's position in ImageJ.`,
      );
    }
    // A bare shape has no place for a warning, and a region that fits ill must not pass unremarked.
    const [doubt] = region.warnings;
    if (doubt) {
      const advice = 'Mend it in ImageJ, or list it in a manifest to measure it with this warning.';
      throw new HurstError('region-outside', `${doubt.message} ${advice}`);
    }
    return maskOf(region.shape, image);
  });
}
