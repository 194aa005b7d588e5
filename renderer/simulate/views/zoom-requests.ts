import { useEventBus } from '@vueuse/core';

const KEY = Symbol('zoom');

/** From the toolbar, the keys and the native menu, to whichever view is on show. */
export const zoomField = (by: number | 'fit'): void => useEventBus(KEY).emit(by);

/** Listens for as long as the calling component lives. */
export function onZoom(zoom: (factor: number) => void, fit: () => void): void {
  useEventBus<number | 'fit'>(KEY).on((by) => (by === 'fit' ? fit() : zoom(by)));
}
