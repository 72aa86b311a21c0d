import type { Column } from '@colonnade/columns';
import type { Condition } from '@colonnade/query';
import { filtersIn } from '@colonnade/query/internal';
import { useState, type RefObject } from 'react';
import { IconButton, onDemand, useColonnade, usePopup } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { useLabels } from '../../../values/cells/useLabels';
import type { TableState } from '../../state/store';
import { describeCondition } from './describeCondition';
import { keysOf } from './describeFilter';
import { useChipButton } from './FilterChip';
import { useWhereDraft } from './useWhereDraft';

const WhereEditor = onDemand(() => import('./WhereEditor'), 'WhereEditor');

interface WhereChipProps extends Pick<TableState<unknown>, 'columns' | 'ctx' | 'updateQuery'> {
  where: Condition | undefined;
  canEdit: boolean | undefined;
  /** The columns that a new condition may be on. */
  offered: readonly Column<unknown>[];
  /** Where focus goes when the chip does. */
  fallbackFocus: RefObject<HTMLElement | null>;
}

/** Says the query's `where` as a sentence, and removes it. A press opens the editor, or else unfolds a cut sentence. */
export function WhereChip({ columns, ctx, updateQuery, where, canEdit, offered, fallbackFocus }: WhereChipProps) {
  const translate = useTranslate();
  const { popup, trigger } = usePopup('dialog');
  const [isUnfolded, setUnfolded] = useState(false);
  const opener = useChipButton(fallbackFocus);
  const draft = useWhereDraft(where, offered[0]?.id, (next) => updateQuery({ where: next }));
  // Draws the sentence again when a reference's labels come.
  useLabels(undefined, [], ctx);
  const summary = where && describeCondition(columns, where, ctx);

  function remove() {
    (canEdit ? opener : fallbackFocus).current?.focus();
    updateQuery({ where: undefined });
  }

  if (!where && offered.length === 0) return null;
  return (
    <span className="colonnade-chip" data-active={where && ''}>
      <button
        ref={opener}
        type="button"
        className="colonnade-button"
        data-look={where ? undefined : 'quiet'}
        aria-label={summary && translate('whereActive', { summary })}
        title={summary}
        {...(canEdit
          ? { ...trigger, onPointerEnter: WhereEditor.preload, onFocus: WhereEditor.preload }
          : { 'aria-expanded': isUnfolded, onClick: () => setUnfolded(!isUnfolded) })}
      >
        <span className="colonnade-chip-text">{summary ?? translate('whereTitle')}</span>
      </button>
      {where && <IconButton icon="close" label={translate('whereRemove')} onClick={remove} />}
      {columns.map((column) => column.type.reference && <Labels key={column.id} column={column} where={where} />)}
      {canEdit && popup && <WhereEditor {...popup} draft={draft} offered={offered} />}
    </span>
  );
}

/** Has the labels looked up of the records that a condition names in one column. */
function Labels({ column, where }: { column: Column<unknown>; where: Condition | undefined }) {
  const own = filtersIn(where).filter(({ id }) => id === column.id);
  useLabels(column.type.reference, own.flatMap(keysOf), useColonnade());
  return null;
}
