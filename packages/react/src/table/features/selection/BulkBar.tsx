import { useRef, useState } from 'react';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
import type { PartProps } from '../../useDataTable';
import { BulkButtons } from '../actions/BulkButtons';
import { NO_SELECTION } from './RowSelection';
import { isEverything } from './scope';
import { rowsAtHand } from './selectedBatches';
import { useCovering } from './useCovering';

/** The count of selected rows and what can be done with them. It lies over the toolbar, so that the grid stays put. */
export function BulkBar<Row>({ table }: PartProps<Row>) {
  const translate = useTranslate();
  const { selectedCount: count, selection, selector } = table;
  const [hasShown, setHasShown] = useState(false);
  if (!selector) return null;
  if (count !== 0 && !hasShown) setHasShown(true);

  const except = selection.matching?.except.length;
  const uncounted = except ? translate('selectedUncountedExcept', { count: except }) : translate('selectedUncounted');
  const text = count === undefined ? uncounted : translate('selectedCount', { count });
  const spoken = count === undefined ? text : translate(count > 0 ? 'selectedRowCount' : 'selectedNone', { count });
  return (
    <>
      {count !== 0 && <Bar table={table} text={text} />}
      <span className="colonnade-unseen" aria-live="polite">
        {hasShown && spoken}
      </span>
    </>
  );
}

function Bar<Row>({ table, text }: PartProps<Row> & { text: string }) {
  const translate = useTranslate();
  const { selector, selection, view, options } = table;
  const bar = useRef<HTMLDivElement>(null);
  const [showsTools, setShowsTools] = useState(false);
  useCovering(bar);
  useBrowserLayoutEffect(() => {
    const element = bar.current!;
    return () => {
      const toolbar = element.parentElement;
      // React hears no focus event while it is removing elements.
      if (element.contains(document.activeElement)) queueMicrotask(() => element.isConnected || focusGrid(toolbar));
    };
  }, []);

  const { matching } = selection;
  const atHand = rowsAtHand(table)?.rows ?? [];
  const hasAll = matching?.except.length === 0 && (selector!.isScopeShown || isEverything(matching.query));
  const isPageTicked = atHand.length > 0 && atHand.every(selector!.isSelected);
  const offersAll = !hasAll && isPageTicked && (view.counting || view.total > atHand.length);

  function selectAll(): void {
    bar.current?.focus();
    selector!.selectAll();
  }

  return (
    <div
      ref={bar}
      className="colonnade-bulk-bar"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role
      role="group"
      aria-label={translate('bulkBar')}
      tabIndex={-1}
      data-covers={showsTools ? undefined : ''}
    >
      <IconButton icon="close" label={translate('selectionClear')} onClick={() => table.setSelection(NO_SELECTION)} />
      <span className="colonnade-bulk-count">{text}</span>
      {selector!.isWorking && <Icon name="spinner" />}
      {offersAll && (
        <button type="button" className="colonnade-button colonnade-bulk-all" data-look="quiet" onClick={selectAll}>
          <span>
            {view.counting ? translate('selectAllUncounted') : translate('selectAllMatching', { count: view.total })}
          </span>
        </button>
      )}
      <div className="colonnade-bulk-actions">
        {options.bulkActions && <BulkButtons table={table} actions={options.bulkActions} />}
        <IconButton
          icon="filter"
          label={translate('selectionShowTools')}
          aria-pressed={showsTools}
          onClick={() => setShowsTools(!showsTools)}
        />
      </div>
    </div>
  );
}

/** A page may lay the parts out in its own way, so the table's grid is taken to be the nearest. */
function focusGrid(toolbar: HTMLElement | null): void {
  for (let around = toolbar; around; around = around.parentElement) {
    const grid = around.querySelector<HTMLElement>('.colonnade-grid');
    if (grid) return grid.focus({ preventScroll: true });
  }
  toolbar?.querySelector('input')?.focus();
}
