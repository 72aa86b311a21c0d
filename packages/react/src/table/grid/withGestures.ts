type Gestures = typeof import('./gestures');

let code: Gestures | undefined;

export const loadGestures = async () => (code ??= await import('./gestures'));

/** Starts a gesture now, or else once its code has come. If that fails it does nothing, and the next one tries again. */
export const withGestures = <Result>(start: (code: Gestures) => Result) =>
  code
    ? start(code)
    : loadGestures().then(start, (error: unknown) => {
        console.error(error);
        return undefined;
      });
