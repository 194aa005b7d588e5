import type { Measurement } from '../contract/records.ts';
import { HurstError, type Failure } from '../errors.ts';
import type { Warning } from '../estimation/estimate.ts';
import { fitToInput } from '../estimation/fit-to-input.ts';
import type { Frame, Size } from '../raster/frame.ts';
import type { ImageHeader } from '../raster/header.ts';
import type { Shape } from '../regions/shape.ts';
import { findTissue } from '../regions/tissue.ts';
import type { Protocol } from './protocol.ts';
import { checkProtocol, settingsFor } from './scales.ts';
import { placeTemplate, type Template } from './template.ts';

export interface GivenRegion {
  name: string;
  shape: Shape;
  /** Null if it suits any frame. */
  frame: number | null;
  /** From reading it. */
  warnings?: Warning[];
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

/** The regions that can be placed without a look at the pixels. */
export function placeFixed(source: Template | { kind: 'whole' }, { width, height }: Size): Shape {
  if (source.kind === 'template') return placeTemplate(source, { width, height });
  return { kind: 'rectangle', x: 0, y: 0, width, height };
}

function regionsOf({ header, frame, protocol, given }: ProtocolInput): GivenRegion[] {
  const source = protocol.region;
  if (source.kind === 'given') return given;
  const placed =
    source.kind === 'tissue' ? findTissue(frame, header) : { shape: placeFixed(source, header) };
  return [{ name: PLACED_NAMES[source.kind], frame: null, ...placed }];
}

/**
 * What a protocol measures on one image. Throws if it can measure nothing there. A region that does
 * not fit is returned, and fails when it is measured, so that the others do not fail with it.
 */
export function applyProtocol(input: ProtocolInput): AppliedRegion[] {
  const { header } = input;
  const protocol = checkProtocol(input.protocol);
  const { method } = protocol;
  const { settings, warnings } = settingsFor(protocol, header.pixelSpacingMm);
  const regions = regionsOf(input);
  if (regions.length === 0) throw new HurstError(NO_REGION.code, NO_REGION.message);
  return regions.map(({ name, shape, ...own }) => ({
    name,
    measurement: fitToInput(header, {
      shape,
      frame: own.frame ?? protocol.frame,
      method,
      settings,
    }),
    warnings: [...(own.warnings ?? []), ...warnings],
  }));
}
