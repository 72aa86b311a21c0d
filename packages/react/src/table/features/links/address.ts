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
