import { useId, useMemo, useState } from 'react';
import { codeHook, Failure, Store, useBrowserLayoutEffect, useStore, useTranslate } from '../../../ui';
import type { Feature, GridHandle } from '../../grid/Feature';
import type { RowModel } from '../../state/rows/RowModel';
import type { EditedTable } from './EditingOptions';
import type * as EditingCode from './editFeature';

const useCode = /* @__PURE__ */ codeHook(() => import('./editFeature'));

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
  const { code, retry } = useCode(!!options.onSave);

  // State, not a memo: React may drop a memo, and the drafts would go with it.
  const [session, setSession] = useState<EditingCode.EditSession<Row>>();
  if (code && !session) setSession(new code.EditSession(getState, getGrid));
  useBrowserLayoutEffect(() => session?.followTable());

  const version = useStore(session ?? NO_SESSION);
  const snapshot = useMemo(
    () => (session ? code?.snapshot(session, { version, rows, result, revision, error, idOf, stored }) : undefined),
    [code, session, version, rows, result, revision, error, idOf, stored],
  );
  if (!options.onSave) return { rows, feature: {} };
  const feature = {
    // Edited cells show for themselves, so it takes a column only where rows can come and go.
    control: options.deletable || options.newRow ? { name: 'status', header: translate('rowChanges') } : undefined,
    edits: true,
    slots: { aboveGrid: retry && <Failure text={translate('popupFailed')} onRetry={retry} /> },
    ...(snapshot && code?.editFeature(snapshot, table, tableId)),
  };
  return { rows: snapshot?.rows ?? rows, feature };
}
