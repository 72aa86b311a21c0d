import { useEffect } from 'react';
import { isElement, useEvent } from '../../../ui';

/** Asks before unsaved work is left behind: by a reload, by a link to another page of the app, or by Back. */
export function useLeaveWarning(hasUnsavedWork: () => boolean, question: string): void {
  const isAtRisk = useEvent(hasUnsavedWork);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let agreedAt = -Infinity;
    // Leaving by a link can go on to unload the page, which must not ask again.
    const mustAsk = () => isAtRisk() && performance.now() - agreedAt > 1000;

    function ask(event: Event, address: string): void {
      const { origin, pathname, hash } = new URL(address, location.href);
      const isOtherPage = pathname !== location.pathname || (hash.startsWith('#/') && hash !== location.hash);
      if (origin !== location.origin || !isOtherPage || !event.cancelable || !mustAsk()) return;
      if (confirm(question)) agreedAt = performance.now();
      else {
        event.preventDefault();
        event.stopPropagation();
      }
    }

    window.addEventListener('beforeunload', (event) => mustAsk() && event.preventDefault(), options);
    window.addEventListener(
      'click',
      (event) => {
        const [target] = event.composedPath();
        const link = isElement(target) && target.closest<HTMLAnchorElement>('a[href]:not([download], [target=_blank])');
        if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) ask(event, link.href);
      },
      options,
    );
    if (typeof navigation !== 'undefined') {
      navigation.addEventListener(
        'navigate',
        (event) => event.navigationType === 'traverse' && ask(event, event.destination.url),
        options,
      );
    }
    return () => listening.abort();
  }, [isAtRisk, question]);
}

/** Tells when unsaved changes come and go. They go with the table too. */
export function useDirtyReport(isDirty: boolean, onDirtyChange: ((isDirty: boolean) => void) | undefined): void {
  const report = useEvent((value: boolean) => onDirtyChange?.(value));
  useEffect(() => {
    if (!isDirty) return undefined;
    report(true);
    return () => report(false);
  }, [isDirty, report]);
}
