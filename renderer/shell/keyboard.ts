const NOT_TEXT = ['checkbox', 'radio', 'range', 'button'];

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !NOT_TEXT.includes(target.type);
  return target instanceof HTMLTextAreaElement;
}

export const isDialogOpen = (): boolean => document.querySelector('[aria-modal="true"]') !== null;

/** A key with no modifier but Shift, which no field or dialog has a claim on. */
export function isPlainKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return false;
  return (
    !isTextField(event.target) && !(event.target instanceof HTMLSelectElement) && !isDialogOpen()
  );
}
