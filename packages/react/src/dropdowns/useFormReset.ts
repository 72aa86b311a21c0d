import { useEffect, type RefObject } from 'react';
import { useEvent } from '../state/useEvent';

/** Calls `onReset` when the form that owns `control` is reset, unless a handler has cancelled that. */
export function useFormReset(control: RefObject<HTMLButtonElement | null>, onReset: () => void): void {
  const reset = useEvent(onReset);
  useEffect(() => {
    // At the root, the event has already passed the handlers that could cancel it.
    const root = control.current?.getRootNode();
    const listen = (event: Event) => {
      if (event.target === control.current?.form && !event.defaultPrevented) reset();
    };
    root?.addEventListener('reset', listen);
    return () => root?.removeEventListener('reset', listen);
  }, [control, reset]);
}
