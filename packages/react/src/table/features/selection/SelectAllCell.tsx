import { useTranslate } from '../../../ui/provider/useTranslate';
import { useOwnTable } from '../../state/store';
import { NO_SELECTION } from './RowSelection';
import { isEverything } from './scope';
import { rowsAtHand } from './selectedBatches';
import { TickBox } from './TickBox';

/** Ticks the page or, in a scrolling grid, all matching rows. */
export function SelectAllCell() {
  const table = useOwnTable();
  const translate = useTranslate();
  const { selector, selection, selectedCount, setSelection, view } = table;
  if (!selector) return null;

  const { ids, matching } = selection;
  const scrolls = table.options.paging === 'scroll';
  const atHand = rowsAtHand(table);
  const ticked = atHand?.rows.filter(selector.isSelected).length;
  const coversView = matching?.except.length === 0 && (selector.isScopeShown || isEverything(matching.query));
  const isSome = (ticked ?? selectedCount) !== 0;
  const isAll = isSome && (atHand ? ticked === atHand.rows.length : coversView);

  const toggle = () => {
    if (isAll && selector.isScopeShown) setSelection({ ids });
    else if (scrolls && !isAll) selector.selectAll();
    else if (atHand) selector.setRows(atHand.rows, atHand.first, !isAll);
    else if (isAll) setSelection(NO_SELECTION);
  };
  return (
    <TickBox
      label={translate(scrolls ? 'selectAllRows' : 'selectPageRows')}
      state={isAll || (isSome && 'mixed')}
      disabled={view.total === 0}
      onToggle={toggle}
    />
  );
}
