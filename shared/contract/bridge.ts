import type { Envelope } from '../errors.ts';
import type { CallInput, CallName, CallOutput } from './calls.ts';
import type { AppEvent } from './events.ts';
import type { TicketedFile } from './records.ts';

/** How the window reaches the services, under either host. */
export interface Transport {
  call<N extends CallName>(name: N, input: CallInput<N>): Promise<Envelope<CallOutput<N>>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}

export const PICK_KINDS = [
  'images',
  'folder',
  'mask',
  'picture',
  'space',
  'manifest',
  'archive',
] as const;
export type PickKind = (typeof PICK_KINDS)[number];

/** What the preload gives the page as `window.hurstDesktop`. `DomFile` is the DOM's File. */
export interface DesktopBridge<DomFile> extends Transport {
  /** Opens a native dialog. A folder gives the files in and below it; cancelling gives none. */
  pick(kind: PickKind): Promise<Envelope<TicketedFile[]>>;
  /** Tickets for a dropped file, or for the files in and below a dropped folder. */
  admit(file: DomFile): Promise<Envelope<TicketedFile[]>>;
  /** Asks where to save the bytes. False if the user cancels. */
  save(name: string, bytes: Uint8Array): Promise<Envelope<boolean>>;
  /** Asks where to save a file that the services will write. A ticket, or null if cancelled. */
  destination(name: string): Promise<Envelope<string | null>>;
}

/**
 * Under `hurst serve`, relative to the page. A call is a POST to `call` + its name, with the input
 * and the envelope in MessagePack. `events` is a server-sent stream of JSON. Archives are too large
 * for a call: a POST of one to `upload` + its name gives an envelope with a `TicketedFile`, and a GET
 * of `download` + a ticket gives one that was exported.
 */
export const HTTP_ROUTES = {
  call: 'api/call/',
  events: 'api/events',
  upload: 'api/upload/',
  download: 'api/download/',
} as const;

/** Neither host lets the page load or run anything but the app's own files. */
export const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // The component library writes its styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');
