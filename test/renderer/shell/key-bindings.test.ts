import { expect, test } from 'vitest';
import { browserCommand } from '../../../renderer/shell/key-bindings.ts';

test.each([
  [{ key: 'z', ctrlKey: true }, 'undo', undefined],
  [{ key: 'Z', metaKey: true, shiftKey: true }, undefined, undefined],
  [{ key: 'O', ctrlKey: true, shiftKey: true }, 'import-folder', 'import-folder'],
  [{ key: '™', code: 'Digit2', altKey: true }, 'show-analyse', undefined],
  [{ key: '3', code: 'Digit3', altKey: true }, 'show-simulate', undefined],
  [{ key: '4', code: 'Digit4', altKey: true }, 'show-study', undefined],
  [{ key: '5', code: 'Digit5', altKey: true }, 'show-experiments', undefined],
  [{ key: '²', code: 'Digit2', altKey: true, ctrlKey: true }, undefined, undefined],
])('%j is %s, and %s in a text field', (event, outside, inside) => {
  expect([browserCommand(event, false), browserCommand(event, true)]).toEqual([outside, inside]);
});
