import type { ReactNode } from 'react';

/** Neighbouring fields of a record, under their group's title if they have one. */
export function RecordGroup({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="colonnade-record-group" {...(title && { role: 'group', 'aria-label': title })}>
      {title && (
        <div className="colonnade-record-title" aria-hidden>
          {title}
        </div>
      )}
      {children}
    </div>
  );
}
