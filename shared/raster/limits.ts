/** The most pixels that one frame may have. */
export const MAX_FRAME_PIXELS = 150_000_000;

/** The most bytes in a file, in what it inflates to, and in all of its decoded frames together. */
export const MAX_IMAGE_BYTES = 1_500_000_000;

/** Electron cannot allocate a larger buffer. */
export const MAX_BUFFER_BYTES = 2 ** 31 - 1;
