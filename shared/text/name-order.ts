let collator: Intl.Collator | undefined;

/** As people sort: "2" before "10". The collator takes milliseconds to make, so it waits for a use. */
export const byName = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
