export interface Surroundings {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  root: boolean;
}

const NO_DISPLAY = 'There is no display to open a window on.';
const AS_ROOT = 'Electron refuses to run as root. Start Hurst Studio as an ordinary user.';

/** What is sure to stop Electron, so that it need not be downloaded to find out. */
export function foreseenObstacle({ platform, env, root }: Surroundings): string | null {
  if (platform !== 'linux') return null;
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY) return NO_DISPLAY;
  return root ? AS_ROOT : null;
}

/** Puts what Electron printed as it died into plain words. `ending` is its status or signal. */
export function explainCrash(log: string, ending: string): string {
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(log)?.[1];
  if (library) return `Electron needs the system library ${library}. Install it and try again.`;
  if (/Running as root without --no-sandbox/.test(log)) return AS_ROOT;
  const helper = /make sure that (.+) is owned by root and has mode 4755/.exec(log)?.[1];
  if (helper) {
    return (
      "Electron's sandbox is not set up on this system. To set it up, run: " +
      `sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`
    );
  }
  if (/No usable sandbox|Failed to move to new namespace/.test(log)) {
    return "This system does not allow Electron's sandbox.";
  }
  if (/Missing X server|cannot open display|Failed to connect to Wayland/i.test(log)) {
    return NO_DISPLAY;
  }
  const lastLine = log.trim().split('\n').at(-1);
  return `Electron stopped before its window opened (${ending})${lastLine ? `: ${lastLine}` : '.'}`;
}
