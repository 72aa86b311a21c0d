import type { ReactNode } from 'react';
import { classNames } from '../../ui';

/** The hint and the error under a control, and the attributes that tie them to it. `id` need only be unique. */
export function notesFor(id: string, description: ReactNode, error: ReactNode, describedBy?: string) {
  const ids = classNames(!!error && `${id}-error`, !!description && `${id}-hint`, describedBy);
  return {
    attributes: { 'aria-describedby': ids || undefined, 'aria-invalid': !!error || undefined },
    notes: (
      <>
        {description && (
          <div id={`${id}-hint`} className="colonnade-select-note">
            {description}
          </div>
        )}
        {error && (
          <div id={`${id}-error`} className="colonnade-select-error" role="alert">
            {error}
          </div>
        )}
      </>
    ),
  };
}
