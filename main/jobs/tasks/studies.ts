import type { CallOutput } from '#shared/contract/calls.ts';
import type { Field } from '#shared/raster/field.ts';
import type { Frame } from '#shared/raster/frame.ts';
import type { Design, Plan, SpotPlan, Trial } from '#shared/study/plan.ts';
import { imageBackground } from '#shared/study/spots/backgrounds.ts';
import { spotSettings } from '#shared/study/spots/spots.ts';
import { designStudy, kindOf, runTrial } from '#shared/study/study.ts';
import type { Batch } from '#shared/study/tally.ts';

function studyBatch(input: Batch & { design: Design; image?: Field }): {
  trials: Trial[];
  milliseconds: number;
} {
  const { design, cell, repeats, image } = input;
  const start = performance.now();
  const trials = repeats.map((repeat) => runTrial(design, cell, repeat, image));
  return { trials, milliseconds: performance.now() - start };
}

const studyPictures = (input: { plan: Plan; image?: Field }): CallOutput<'studies.pictures'> =>
  kindOf(input.plan).pictures?.(input.plan, input.image) ?? [];

const studyImage = ({ plan, frame }: { plan: SpotPlan; frame: Frame }): Field =>
  imageBackground(frame, plan.image?.box ?? null, spotSettings(plan).size);

export const studyTasks = { designStudy, studyBatch, studyPictures, studyImage };
