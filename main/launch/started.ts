/** Set in Electron's environment when the `hurst` command is waiting to hear from it. */
export const WATCHED = 'HURST_STUDIO_WATCHED';

/** The app's word that the user can see it. Any failure after this is not a failure to start. */
export const STARTED = 'hurst-studio:started';

export function announceStart(): void {
  if (process.env[WATCHED]) console.log(STARTED);
}
