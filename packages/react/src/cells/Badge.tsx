import type { Tone } from '@colonnade/columns';
import type { ReactNode } from 'react';

export function Badge({ tone = 'neutral', children }: { tone?: Tone | undefined; children: ReactNode }) {
  return (
    <span className="colonnade-badge" data-tone={tone}>
      {children}
    </span>
  );
}
