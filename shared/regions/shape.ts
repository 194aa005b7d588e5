import * as z from 'zod';

const box = { x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() };

/**
 * Coordinates are pixels from the image's top left corner: pixel (i, j) covers [i, i + 1) ×
 * [j, j + 1), and belongs to an ellipse or a polygon if its centre does.
 */
export const shapeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rectangle'), ...box }),
  /** The ellipse inscribed in the box. */
  z.object({ kind: z.literal('ellipse'), ...box }),
  z.object({
    kind: z.literal('polygon'),
    points: z.array(z.tuple([z.number(), z.number()])).min(3),
  }),
  /** `runs` are lengths in reading order, alternately outside and inside, outside first. */
  z.object({
    kind: z.literal('mask'),
    width: box.width,
    height: box.height,
    runs: z.array(z.int().nonnegative()),
  }),
]);

export type Shape = z.infer<typeof shapeSchema>;
export type MaskShape = Extract<Shape, { kind: 'mask' }>;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}
