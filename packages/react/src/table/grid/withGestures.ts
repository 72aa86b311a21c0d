const load = () => import('./gestures');

/** Starts a gesture once its code has come. If that fails the gesture does nothing, and the next one tries again. */
export const withGestures = <Result>(start: (code: typeof import('./gestures')) => Result) =>
  load().then(start, (error: unknown) => void console.error(error));

let preloading: Promise<unknown> | undefined;

export const preloadGestures = () => void (preloading ??= load().catch(() => {}));
