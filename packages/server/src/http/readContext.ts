import type { ResolvedContext } from '@colonnade/formatters';
import { echo, Refusal } from './Refusal';

const LONGEST_NAME = 64;

/** The locale and zone that a request names. With none, the answer does not depend on the server's own. */
export function readContext(params: URLSearchParams): ResolvedContext {
  return {
    locale: read(params, '_locale', 'locale', (tag) => Intl.getCanonicalLocales(tag)[0]!) ?? 'en-US',
    timeZone: read(params, '_timeZone', 'time zone', zoneNamed) ?? 'UTC',
  };
}

function read(params: URLSearchParams, name: string, kind: string, canonical: (text: string) => string) {
  const text = params.get(name);
  if (text === null) return undefined;
  try {
    if (text.length <= LONGEST_NAME) return canonical(text);
  } catch {
    // Intl's own message does not name the parameter.
  }
  throw new Refusal(400, `Colonnade: ${name} is "${echo(text)}", which is not a ${kind}.`);
}

// Making a format takes longer than the rest of a request's checks. There are only so many zones.
const zones = new Map<string, string>();

function zoneNamed(timeZone: string): string {
  const key = timeZone.toLowerCase();
  if (!zones.has(key)) zones.set(key, new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  return zones.get(key)!;
}
