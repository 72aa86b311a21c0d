import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useHydrated } from '../../../ui/hooks/browser';
import { translatorFor } from '../../../ui/provider/useTranslate';
import type { FailureProps } from '../../../ui/theme/Failure';
import type { TableRows } from '../../useDataTable';
import type { EditSession } from './EditSession';
import type { Editing } from './snapshot';

/** What editing adds to a table's state. */
export interface EditingState<Row> {
  /** @internal Set once a table with `onSave` has loaded the code for it. */
  readonly editing: Editing<Row> | undefined;
  /** @internal Set when that code could not be loaded. */
  readonly editingFailure: FailureProps | undefined;
}

let Loaded: typeof EditSession | undefined;

const NOTHING = { subscribe: () => () => {}, getVersion: () => 0 };

/** A table's unsaved edits. All that editing takes is fetched only by a table that has `onSave`. */
export function useEditing<Row>(table: TableRows<Row>): EditingState<Row> {
  const isWanted = useHydrated() && !!table.options.onSave;
  const [session, setSession] = useState(() => (isWanted && Loaded ? new Loaded<Row>() : undefined));
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    if (!isWanted || session || hasFailed) return;
    import('./EditSession').then(
      (module) => {
        Loaded = module.EditSession;
        setSession((made) => made ?? new module.EditSession<Row>());
      },
      (error: unknown) => {
        console.error(error);
        setHasFailed(true);
      },
    );
  }, [isWanted, session, hasFailed]);

  const { subscribe, getVersion } = session ?? NOTHING;
  const version = useSyncExternalStore(subscribe, getVersion, getVersion);
  const { view, idOf, revision, error, ctx } = table;
  const { offset, size } = table.page;
  const editing = useMemo(
    () => (isWanted ? session?.snapshot({ version, view, idOf, revision, error, page: { offset, size } }) : undefined),
    [isWanted, session, version, view, idOf, revision, error, offset, size],
  );
  return {
    editing,
    editingFailure: hasFailed
      ? { text: translatorFor(ctx)('popupFailed'), onRetry: () => setHasFailed(false) }
      : undefined,
  };
}
