import { useMemo, useSyncExternalStore } from 'react';
import { isRecord, usableLayout, type Layout } from './Layout';

export interface View {
  name: string;
  /** In its URL form. It is decoded only when used, since its columns may be absent just now. */
  query: string;
  layout: Layout;
}

/** What a table remembers under its `storageKey`. */
export interface Stored {
  layout?: Layout | undefined;
  views: readonly View[];
}

const VERSION = 2;
// Only views with these need version 2. A release that knows just version 1 would show more rows for them.
const NEEDS_VERSION_2 = /(^|&)_(where|groupBy|pivotBy|totalKinds)=/;

const NOTHING_STORED: Stored = { views: [] };

const writeStored = ({ layout, views }: Stored) =>
  JSON.stringify({ version: views.some(({ query }) => NEEDS_VERSION_2.test(query)) ? 2 : 1, layout, views });

/** Reads all that can be used. `undefined` means that a later release wrote it, and it must be left alone. */
function readStored(text: string | null): Stored | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text ?? 'null');
  } catch {
    return NOTHING_STORED;
  }
  if (!isRecord(data)) return NOTHING_STORED;
  const { version, layout, views } = data;
  if (typeof version !== 'object' && Number(version) > VERSION) return undefined;
  return {
    layout: isRecord(layout) ? usableLayout(layout) : undefined,
    views: Array.isArray(views) ? usableViews(views) : [],
  };
}

function usableViews(stored: unknown[]): View[] {
  const byName = new Map<string, View>();
  for (const { name, query, layout } of stored.filter(isRecord)) {
    if (typeof name !== 'string' || !name.trim() || byName.has(name)) continue;
    if (typeof query !== 'string' && !isRecord(layout)) continue;
    byName.set(name, { name, query: typeof query === 'string' ? query : '', layout: usableLayout(layout) });
  }
  return [...byName.values()];
}

type Change = (stored: Stored) => Stored;

export interface TableStorage {
  /** Keeps its identity until something changes. `isUnsaved` is set while storage refuses the changes. */
  read: () => Stored & { isUnsaved?: boolean };
  /** Applies a change to what is stored at this moment, so that another tab's work stays. */
  change: (change: Change) => void;
  subscribe: (listener: () => void) => () => void;
}

const stores = new Map<string, TableStorage>();

/** The page's one store for a key. It outlives its tables, since it may hold what storage refused. */
function storageFor(storageKey: string): TableStorage {
  const storage = stores.get(storageKey) ?? createStore(`colonnade:${storageKey}`);
  // A server would gather a store for each user's key, and never read one.
  if (typeof window !== 'undefined') stores.set(storageKey, storage);
  return storage;
}

function createStore(key: string): TableStorage {
  const listeners = new Set<() => void>();
  // Kept as changes, not as their result, so that they can be made again on what another tab writes.
  let unsaved: Change[] = [];
  let text: string | null = null;
  let isNewer = false;
  let stored: ReturnType<TableStorage['read']> = NOTHING_STORED;

  function read() {
    let latest = text;
    try {
      latest = localStorage.getItem(key);
    } catch {
      // Blocked: carry on with what the page has.
    }
    if (latest === text) return stored;
    text = latest;
    const found = readStored(text);
    isNewer = !found;
    const changed = unsaved.reduce((last, change) => change(last), found ?? NOTHING_STORED);
    return (stored = { ...changed, isUnsaved: unsaved.length > 0 });
  }

  function write(next: Stored): boolean {
    try {
      const written = writeStored(next);
      localStorage.setItem(key, written);
      text = written;
      return true;
    } catch {
      return false;
    }
  }

  return {
    read,
    change(change) {
      const next = change(read());
      const isSaved = !isNewer && write(next);
      unsaved = isSaved ? [] : [...unsaved, change];
      stored = { ...next, isUnsaved: !isSaved };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      window.addEventListener('storage', listener);
      return () => {
        listeners.delete(listener);
        window.removeEventListener('storage', listener);
      };
    },
  };
}

const readNothing: TableStorage['read'] = () => NOTHING_STORED;
const subscribeToNothing = () => () => {};

/** What is remembered under a key: nothing on a server and while hydrating, and at once in any other render. */
export function useStorage(storageKey: string | undefined) {
  const storage = useMemo(() => (storageKey ? storageFor(storageKey) : undefined), [storageKey]);
  const stored = useSyncExternalStore(
    storage?.subscribe ?? subscribeToNothing,
    storage?.read ?? readNothing,
    readNothing,
  );
  return { stored, storage };
}
