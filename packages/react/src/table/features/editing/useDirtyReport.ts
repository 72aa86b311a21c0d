import { useEffect } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';

/** Tells when unsaved changes come and go. They go with the table too. */
export function useDirtyReport(isDirty: boolean, onDirtyChange: ((isDirty: boolean) => void) | undefined): void {
  const report = useEvent((value: boolean) => onDirtyChange?.(value));
  useEffect(() => {
    if (!isDirty) return undefined;
    report(true);
    return () => report(false);
  }, [isDirty, report]);
}
