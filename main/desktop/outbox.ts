import type { WebContents } from 'electron';
import type { AppEvent } from '#shared/contract/events.ts';
import { EVENT } from './channels.ts';

/** Sends events to the page, and holds what the user has asked for until the page is listening. */
export class Outbox {
  readonly #page: WebContents;
  readonly #held: AppEvent[] = [];
  #listening = false;

  constructor(page: WebContents) {
    this.#page = page;
    page.on('render-process-gone', () => this.setListening(false));
  }

  send(event: AppEvent): void {
    if (this.#page.isDestroyed()) return;
    if (this.#listening) this.#page.send(EVENT, event);
    // Progress goes stale, and a new page asks for the jobs itself.
    else if (event.type !== 'jobs') this.#held.push(event);
  }

  setListening(listening: boolean): undefined {
    this.#listening = listening;
    if (listening) this.#held.splice(0).forEach((event) => this.send(event));
  }
}
