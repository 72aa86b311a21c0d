export const loadGestures = () => import('./gestures');

/** Starts a gesture once its code has come. If that fails the gesture does nothing, and the next one tries again. */
export const withGestures = <Result>(start: (code: typeof import('./gestures')) => Result) =>
  loadGestures().then(start, (error: unknown) => {
    console.error(error);
    return undefined;
  });
