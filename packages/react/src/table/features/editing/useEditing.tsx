import { useEffect, useId, useMemo, useState } from 'react';
import { Failure, Store, useBrowserLayoutEffect, useHydrated, useStore, useTranslate } from '../../../ui';
import type { Feature, GridHandle } from '../../grid/Feature';
import type { RowModel } from '../../state/rows/RowModel';
import type { EditedTable } from './EditingOptions';
import type * as EditingCode from './editFeature';

let loaded: typeof EditingCode | undefined;

const NO_SESSION = /* @__PURE__ */ new Store(0);

/** A table's unsaved edits, and its rows with the new ones. The code is fetched only by a table that has `onSave`. */
export function useEditing<Row>(
  table: EditedTable<Row>,
  getGrid: () => GridHandle<Row> | undefined,
): { rows: RowModel<Row>; feature: Feature<Row> } {
  const { rows, result, revision, error, idOf, getState, options } = table;
  const stored = options.rows;
  const translate = useTranslate();
  const tableId = useId();
  const isWanted = useHydrated() && !!options.onSave;
  const [code, setCode] = useState(isWanted ? loaded : undefined);
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    if (!isWanted || code || hasFailed) return;
    import('./editFeature').then(
      (module) => setCode((loaded = module)),
      (cause: unknown) => {
        console.error(cause);
        setHasFailed(true);
      },
    );
  }, [isWanted, code, hasFailed]);

  // State, not a memo: React may drop a memo, and the drafts would go with it.
  const [session, setSession] = useState<EditingCode.EditSession<Row>>();
  if (code && !session) setSession(new code.EditSession(getState, getGrid));
  useBrowserLayoutEffect(() => session?.followTable());

  const version = useStore(session ?? NO_SESSION);
  const snapshot = useMemo(
    () =>
      isWanted && session
        ? code?.snapshot(session, { version, rows, result, revision, error, idOf, stored })
        : undefined,
    [isWanted, code, session, version, rows, result, revision, error, idOf, stored],
  );
  if (!options.onSave) return { rows, feature: {} };
  const feature = {
    // Edited cells show for themselves, so it takes a column only where rows can come and go.
    control: options.deletable || options.newRow ? { name: 'status', header: translate('rowChanges') } : undefined,
    edits: true,
    slots: { aboveGrid: hasFailed && <Failure text={translate('popupFailed')} onRetry={() => setHasFailed(false)} /> },
    ...(snapshot && code?.editFeature(snapshot, table, tableId)),
  };
  return { rows: snapshot?.rows ?? rows, feature };
}
