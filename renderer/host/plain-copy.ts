/** A copy without Vue's proxies, which cannot cross to another process. Bytes are not copied. */
export function plainCopy<T>(value: T): T {
  if (value === null || typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return Array.from(value, plainCopy) as T;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, plainCopy(item)])) as T;
}
