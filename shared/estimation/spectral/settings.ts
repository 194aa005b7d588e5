import * as z from 'zod';
import type { Parameter, Parameters } from '../../parameters.ts';

/** In cycles per unit of the pitch. */
export type BandSetting = 'auto' | number[];
export type WhittleSettings = {
  noise: 'none' | 'white' | 'blurred';
  blur: 'none' | 'auto' | number;
  /** Left out, it is automatic: every frequency is fitted. */
  band?: BandSetting;
};
export type SlopeSettings = { band: BandSetting; aliasing: 'corrected' | 'ignored' };

/** In pixels. */
export const MOST_BLUR = 10;

const BLUR_ADVICE = `choose none or auto, or give a number of pixels from 0 to ${MOST_BLUR}.`;
const BAND_ADVICE = 'choose auto, or give two frequencies above 0, the lower first.';

const band: Parameter<BandSetting> = {
  label: 'Band',
  placeholder: 'Two numbers, such as 0.05, 0.25',
  help: 'The lowest and highest frequency fitted, in cycles per mm, or per pixel with no spacing.',
  control: {
    kind: 'choice-or-numbers',
    choices: [{ value: 'auto', label: 'Automatic' }],
    numbersLabel: 'From, to',
  },
  schema: z.union(
    [
      z.literal('auto'),
      z
        .array(z.number())
        .refine((band) => band.length === 2 && band[0] > 0 && band[1] > band[0], BAND_ADVICE),
    ],
    BAND_ADVICE,
  ),
  initial: 'auto',
};

export const whittleParameters: Parameters<WhittleSettings> = {
  noise: {
    label: 'Noise',
    help: 'Fits detector noise beside the texture. On radiographs the noise is often blurred.',
    control: {
      kind: 'choice',
      choices: [
        { value: 'none', label: 'None' },
        { value: 'white', label: 'White' },
        { value: 'blurred', label: 'Blurred' },
      ],
      bare: 'white',
    },
    schema: z.literal(['none', 'white', 'blurred'], 'choose none, white or blurred.'),
    initial: 'none',
  },
  blur: {
    label: 'Blur',
    help: 'Allows for Gaussian blur. Give its standard deviation in pixels, or have it fitted.',
    control: {
      kind: 'choice-or-number',
      choices: [
        { value: 'none', label: 'None' },
        { value: 'auto', label: 'Fitted' },
      ],
      numberLabel: 'Pixels',
      min: 0,
      max: MOST_BLUR,
      step: 0.1,
    },
    schema: z.union(
      [z.literal(['none', 'auto']), z.number().min(0, BLUR_ADVICE).max(MOST_BLUR, BLUR_ADVICE)],
      BLUR_ADVICE,
    ),
    initial: 'none',
  },
  band: { ...band, unsaid: true },
};

export const slopeParameters: Parameters<SlopeSettings> = {
  band,
  aliasing: {
    label: 'Aliasing',
    help: 'Sampling flattens the spectrum and lowers H. Published slopes mostly ignore this.',
    control: {
      kind: 'choice',
      choices: [
        { value: 'corrected', label: 'Corrected' },
        { value: 'ignored', label: 'Ignored' },
      ],
    },
    schema: z.literal(['corrected', 'ignored'], 'choose corrected or ignored.'),
    initial: 'corrected',
  },
};
