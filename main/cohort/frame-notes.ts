import type { Protocol } from '#shared/cohort/protocol.ts';
import type { Failure } from '#shared/errors.ts';
import type { Warning } from '#shared/estimation/estimate.ts';

/** A region holds one frame of a mask that has several. A note with this code says which. */
const ONE_FRAME = 'mask-frame-';

export const isFrameNote = ({ code }: Warning): boolean => code.startsWith(ONE_FRAME);

export const frameNote = (frame: number): Warning => ({
  code: `${ONE_FRAME}${frame}`,
  message:
    `The mask has several frames, and frame ${frame}, counted from 0, was imported. For ` +
    'another, measure with that frame and then import the files again.',
});

/** One frame's mask must never be measured on another frame, or through a volume. */
export function frameMismatch(notes: Warning[], { frame, settings }: Protocol): Failure | null {
  const note = notes.find(isFrameNote);
  if (note && settings.volume) {
    const message =
      'The mask has several frames, but a volume takes one region for all of its frames. ' +
      'Use a mask with one frame.';
    return { code: 'mask-size', message };
  }
  return note && note.code !== frameNote(frame).code
    ? { code: 'no-such-frame', message: note.message }
    : null;
}
