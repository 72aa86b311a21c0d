import { useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';

/** Which rows have their detail panel open, by key. */
export function useDetails(isOffered: boolean) {
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const toggle = useEvent((key: string) => {
    const next = new Set(open);
    if (!next.delete(key)) next.add(key);
    setOpen(next);
  });
  return { isExpanded: (key: string) => isOffered && open.has(key), toggle };
}
