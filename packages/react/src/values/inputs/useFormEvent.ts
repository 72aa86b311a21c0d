import { useEffect, type RefObject } from 'react';
import { useEvent } from '../../ui';

/** Calls `handler` when the form that owns `control` is submitted, or is reset and no handler has cancelled that. */
export function useFormEvent(
  control: RefObject<HTMLButtonElement | HTMLInputElement | null>,
  type: 'reset' | 'submit',
  handler: () => void,
): void {
  const handle = useEvent(handler);
  useEffect(() => {
    // At the root, the event has already passed the handlers that could cancel it.
    const root = control.current?.getRootNode();
    const listen = (event: Event) => {
      if (event.target === control.current?.form && (type === 'submit' || !event.defaultPrevented)) handle();
    };
    root?.addEventListener(type, listen);
    return () => root?.removeEventListener(type, listen);
  }, [control, type, handle]);
}
