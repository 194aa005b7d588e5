import type { Measurement } from '../contract/records.ts';
import { HurstError, type Failure } from '../errors.ts';
import type { Warning } from '../estimation/estimate.ts';
import { fitToInput } from '../estimation/fit-to-input.ts';
import type { Frame } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import type { Shape } from '../regions/shape.ts';
import { findTissue } from '../regions/tissue.ts';
import type { Protocol, RegionSource } from './protocol.ts';
import { checkProtocol, settingsFor } from './scales.ts';
import { placeTemplate } from './template.ts';

export interface GivenRegion {
  name: string;
  shape: Shape;
  /** Null if it suits any frame. */
  frame: number | null;
}

export interface ProtocolInput {
  header: ImageHeader;
  /** The protocol's frame. Only the tissue mask reads it. */
  frame: Frame;
  protocol: Protocol;
  given: GivenRegion[];
}

export interface AppliedRegion {
  name: string;
  /** Its settings are in the image's own terms, so that it can be repeated without the protocol. */
  measurement: Measurement & { shape: Shape };
  warnings: Warning[];
}

export const PLACED_NAMES = { whole: 'Whole image', tissue: 'Tissue', template: 'Template' };

export const NO_REGION: Failure = {
  code: 'no-region',
  message:
    'No mask, ImageJ region or box came with this image. Draw a region on it, or use the whole ' +
    'image, the tissue or a template.',
};

/** The one region of a protocol that places its own. */
export function placeRegion(
  source: Exclude<RegionSource, { kind: 'given' }>,
  header: ImageHeader,
  frame: Frame,
): { shape: Shape; warnings: Warning[] } {
  const { width, height } = header;
  if (source.kind === 'tissue') return findTissue(frame, header);
  if (source.kind === 'template') return { shape: placeTemplate(source, header), warnings: [] };
  return { shape: { kind: 'rectangle', x: 0, y: 0, width, height }, warnings: [] };
}

/**
 * What a protocol measures on one image. Throws if it can measure nothing there. A region that does
 * not fit is returned, and fails when it is measured, so that the others do not fail with it.
 */
export function applyProtocol({ header, frame, given, ...input }: ProtocolInput): AppliedRegion[] {
  const protocol = checkProtocol(input.protocol);
  const { region: source, method } = protocol;
  const { settings, warnings } = settingsFor(protocol, header.pixelSpacingMm);
  const regions =
    source.kind === 'given'
      ? given.map((region) => ({ ...region, warnings: [] }))
      : [{ name: PLACED_NAMES[source.kind], frame: null, ...placeRegion(source, header, frame) }];
  if (regions.length === 0) throw new HurstError(NO_REGION.code, NO_REGION.message);
  return regions.map(({ name, shape, ...own }) => ({
    name,
    measurement: fitToInput(header, {
      shape,
      frame: own.frame ?? protocol.frame,
      method,
      settings,
    }),
    warnings: [...own.warnings, ...warnings],
  }));
}
