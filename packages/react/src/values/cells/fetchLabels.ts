import { cacheOf, findByKeys, type Reference } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';

/** A label that is older than this is shown, and asked for again. */
const FRESH_MS = 60_000;
const MOST_KEPT = 100_000;
/** While a table scrolls, each frame brings new keys. */
const GATHER_MS = 10;
const RETRY_MS = 5000;

interface Asked {
  /** By key, when it was last asked for. */
  times: Map<string, number>;
  waiting: unknown[];
}

const askedOf = new WeakMap<object, Asked>();

function stateOf(reference: Reference): Asked {
  const cache = cacheOf(reference);
  return askedOf.get(cache) ?? askedOf.set(cache, { times: new Map(), waiting: [] }).get(cache)!;
}

/** Keeps records that a source has given, so that their labels show at once. */
export function rememberRecords(reference: Reference, records: readonly object[]): void {
  if (typeof reference.to !== 'function') return;
  const [cache, { times }] = [cacheOf(reference), stateOf(reference)];
  for (const record of records) {
    const code = displayText(reference.keyOf(record));
    cache.delete(code);
    cache.set(code, record);
    times.set(code, Date.now());
  }
  for (const oldest of cache.keys()) {
    if (cache.size <= MOST_KEPT) break;
    cache.delete(oldest);
    times.delete(oldest);
  }
}

export function fetchLabels(
  reference: Reference,
  keys: readonly unknown[],
  ctx: ResolvedContext,
  { failures, notify }: { failures: WeakMap<object, unknown>; notify: () => void },
  triesLeft = 2,
): void {
  const [cache, { times, waiting }] = [cacheOf(reference), stateOf(reference)];
  const wasIdle = waiting.length === 0;
  for (const key of keys) {
    if (Date.now() - (times.get(displayText(key)) ?? -Infinity) < FRESH_MS) continue;
    times.set(displayText(key), Date.now());
    waiting.push(key);
  }
  if (!wasIdle || waiting.length === 0) return;

  async function send(sent: unknown[]): Promise<void> {
    try {
      const found = await findByKeys(reference, sent, ctx);
      for (const key of sent) cache.set(displayText(key), null);
      rememberRecords(reference, [...found.values()]);
      failures.delete(cache);
    } catch (error) {
      for (const key of sent) times.delete(displayText(key));
      failures.set(cache, error);
      if (triesLeft > 0) setTimeout(fetchLabels, RETRY_MS, reference, sent, ctx, { failures, notify }, triesLeft - 1);
    }
    notify();
  }
  setTimeout(() => void send(waiting.splice(0)), GATHER_MS);
}
