import { encodeQuery, type Query } from '@colonnade/query';

/** What a change of query means to the history. */
export interface HistoryStep {
  /** The parameter that is being typed, if one is. Further typing in it shares the entry. */
  typed?: string | undefined;
  /** The table left a page that does not exist. A new entry would trap Back, which would land on that page again. */
  isCorrection?: boolean;
}

const CAN_BE_TYPED = /^q$|\.(contains|startsWith|eq|ne|between)$/;

export function historyStep(last: Query, next: Query): HistoryStep {
  // `onQueryChange` is given the query alone, so that any owner can supply it. Only this tells what caused the change.
  const event: Event | undefined = Reflect.get(window, 'event');
  const [before, after] = [encodeQuery(last), encodeQuery(next)];
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => name !== 'offset' && String(before.getAll(name)) !== String(after.getAll(name)),
  );
  const [name] = changed;
  if (name === undefined)
    return { isCorrection: (next.offset ?? 0) < (last.offset ?? 0) && !(event?.target instanceof Element) };
  const isChosen = event instanceof MouseEvent || event?.target instanceof HTMLSelectElement;
  return { typed: changed.length === 1 && CAN_BE_TYPED.test(name) && !isChosen ? name : undefined };
}

const listeners = new Set<() => void>();

/** Hears of Back and Forward, of our own writes and, where there is a Navigation API, of a router's. */
export function watchAddress(listener: () => void): () => void {
  // A router may navigate while React commits, when no update may be scheduled.
  const soon = () => queueMicrotask(listener);
  const navigation: EventTarget | undefined = Reflect.get(window, 'navigation');
  listeners.add(listener);
  window.addEventListener('popstate', listener);
  navigation?.addEventListener('currententrychange', soon);
  return () => {
    listeners.delete(listener);
    window.removeEventListener('popstate', listener);
    navigation?.removeEventListener('currententrychange', soon);
  };
}

/** Changes the address's parameters and nothing else. Returns whether the browser let it. */
export function writeSearch(search: string, method: 'pushState' | 'replaceState'): boolean {
  const url = new URL(location.href);
  url.search = search;
  try {
    history[method](history.state, '', url.href);
  } catch {
    // Past their rate limits Safari and Firefox throw, and Chromium ignores the call.
    return false;
  }
  for (const listener of listeners) listener();
  return location.search === url.search;
}
