/** Takes the share of the work that is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

export const noProgress: Progress = () => undefined;

/** The progress of a step that covers `from` to `to` of the whole. */
export function portion(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + (to - from) * fraction);
}
