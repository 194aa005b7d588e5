import { buildDicom } from './dicom-builder.ts';
import { boxMask, TEXTURE, texturePixels } from './texture-files.ts';

export const box = (x, y, width = 40, height = 32) => ({ kind: 'rectangle', x, y, width, height });

export const protocolOf = (region, changes = {}) => ({
  region: typeof region === 'string' ? { kind: region } : region,
  frame: 0,
  method: 'variations',
  settings: {},
  scalesMm: null,
  ...changes,
});

export const template = (shape, placing = 'pixels', size = TEXTURE) => ({
  kind: 'template',
  shape,
  ...size,
  placing,
});

/** A DICOM texture, which differs with its seed. */
export function scan(name, seed, { mm = 0, tags = {}, hurst = 0.4 } = {}) {
  const spacing = mm ? { '00280030': ['DS', `${mm}\\${mm}`] } : {};
  const pixels = texturePixels(hurst, seed);
  return { name, bytes: buildDicom({ ...TEXTURE, pixels, tags: { ...spacing, ...tags } }) };
}

export const mask = (name, shape) => ({ name, bytes: boxMask(shape) });

export const manifest = (...lines) => ({
  name: 'manifest.csv',
  bytes: Buffer.from(lines.join('\n')),
});
