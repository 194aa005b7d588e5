import type { Study } from '#shared/contract/studies.ts';
import { counted } from '#shared/text/numbers.ts';

export const isFinished = ({ done, total }: Study): boolean => done >= total;

export function stateText(study: Study): string {
  const { done, total, running, failure } = study;
  if (isFinished(study)) return `Finished, ${counted(total, 'field')}`;
  const state = running ? 'Running' : failure ? 'Failed' : 'Stopped';
  return `${state}, ${done.toLocaleString('en-GB')} of ${counted(total, 'field')}`;
}
