import { useMutationObserver } from '@vueuse/core';
import type { MaybeRefOrGetter } from 'vue';

/**
 * Keeps the keyboard's place in a list. Call the result as a row is asked to go, with the elements
 * that may take its focus, best first. Rows go only once the deletion is saved, so the focus moves
 * then, unless the user has put it elsewhere.
 */
export function useFocusHeir(
  list: MaybeRefOrGetter<HTMLElement | null>,
  passed?: (heir: HTMLElement) => void,
): (candidates: HTMLElement[]) => void {
  let leaving: Element | null = null;
  let heirs: HTMLElement[] = [];

  function pass(): void {
    if (!leaving || leaving.isConnected) return;
    const heir = heirs.find(({ isConnected }) => isConnected);
    [leaving, heirs] = [null, []];
    if (!heir || document.activeElement !== document.body) return;
    heir.focus();
    passed?.(heir);
  }

  useMutationObserver(list, pass, { childList: true, subtree: true });
  return (candidates) => {
    [leaving, heirs] = [document.activeElement, candidates];
  };
}

/** The rows after one, then those before it, nearest first. */
export function neighboursOf<T>(rows: T[], index: number): T[] {
  return [...rows.slice(index + 1), ...rows.slice(0, index).reverse()];
}
