import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { HurstError, toFailure } from '#shared/errors.ts';
import { connected } from '../host/connection.ts';

export interface Notice {
  text: string;
  failed?: boolean;
  action?: { label: string; run(): Promise<void> };
}

const NOTICE_MS = 8000;

/** Short messages over the window. A failure stays until it is dismissed. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([]);

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice);
  }

  function show(notice: Notice): void {
    const kept = notices.value.filter((other) => other.failed && other.text !== notice.text);
    notices.value = [...kept.slice(-2), notice];
    if (!notice.failed) setTimeout(() => dismiss(notice), NOTICE_MS);
  }

  function report(error: unknown): void {
    if (!(error instanceof HurstError)) console.error(error);
    const { code, message } = toFailure(error);
    // The user knows of a cancellation, and a lost server has its own banner.
    if (code === 'cancelled' || (code === 'disconnected' && !connected.value)) return;
    show({ text: message, failed: true });
  }

  return { notices, show, dismiss, report };
});
