import { useMemo, useSyncExternalStore } from 'react';
import { NO_MEMORY } from './Memory';
import { memoryStore, type MemoryStore } from './memoryStore';

const readNothing: MemoryStore['read'] = () => NO_MEMORY;
const subscribeToNothing = () => () => {};

/** What is remembered under a key: nothing on a server and while hydrating, and at once in any other render. */
export function useMemory(storageKey: string | undefined) {
  const store = useMemo(() => (storageKey ? memoryStore(storageKey) : undefined), [storageKey]);
  const memory = useSyncExternalStore(store?.subscribe ?? subscribeToNothing, store?.read ?? readNothing, readNothing);
  return { memory, store };
}
