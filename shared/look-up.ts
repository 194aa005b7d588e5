import { HurstError } from './errors.ts';

/** The entry of a registry, or an error that lists the names there are. */
export function lookUp<T>(registry: Record<string, T>, name: string, what: string): T {
  if (Object.hasOwn(registry, name)) return registry[name];
  const known = Object.keys(registry).join(', ');
  throw new HurstError(
    'invalid-parameter',
    `There is no ${what} "${name}". Choose from: ${known}.`,
  );
}
