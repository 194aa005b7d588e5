/** More rows than the tallest window shows. A longer list opens with these, and the rest follow. */
export const SCREENFUL = 100;

/** A hidden window paints no frames. */
const PATIENCE_MS = 100;

/** Waits until what has been changed is on the screen, so that further work cannot hold it up. */
export const painted = (): Promise<void> =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, PATIENCE_MS);
  });
