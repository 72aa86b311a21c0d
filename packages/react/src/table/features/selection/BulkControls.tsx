import { useRef, useState, type RefObject } from 'react';
import { Button, hasFocus, Icon, IconButton, useBrowserLayoutEffect, watchSizes } from '../../../ui';
import { useTranslate, type Translate } from '../../../ui/provider/laterTranslate';
import { Slot } from '../../grid/Feature';

export interface BulkControlsProps {
  /** How many rows are selected, if that is known. */
  count: number | undefined;
  /** How many are left out of all that match. */
  exceptions: number | undefined;
  /** How many rows `onSelectAll` would select, where that is known. */
  offered: number | undefined;
  isWorking: boolean;
  getGrid: () => { element: HTMLElement } | undefined;
  onClear: () => void;
  /** Set when there are more matching rows to offer. */
  onSelectAll: (() => void) | undefined;
}

const uncounted = (exceptions: number | undefined, translate: Translate) =>
  exceptions ? translate('selectedUncountedExcept', { count: exceptions }) : translate('selectedUncounted');

/** What a screen reader is told of the selection. */
export function SpokenCount({ count, exceptions }: BulkControlsProps) {
  const translate = useTranslate();
  if (count === undefined) return uncounted(exceptions, translate);
  return translate(count > 0 ? 'selectedRowCount' : 'selectedNone', { count });
}

/** It lies over the toolbar, so that the grid stays put. */
export function BulkControls({
  count,
  exceptions,
  offered,
  isWorking,
  getGrid,
  onClear,
  onSelectAll,
}: BulkControlsProps) {
  const translate = useTranslate();
  const bar = useRef<HTMLDivElement>(null);
  const [showsTools, setShowsTools] = useState(false);
  useCovering(bar);
  useBrowserLayoutEffect(() => {
    const element = bar.current!;
    const toolbar = element.parentElement;
    const handOver = () => (getGrid()?.element ?? toolbar?.querySelector('input'))?.focus({ preventScroll: true });
    return () => {
      // React hears no focus event while it is removing elements.
      if (hasFocus(element)) queueMicrotask(() => element.isConnected || handOver());
    };
  }, [getGrid]);

  function selectAll(): void {
    bar.current?.focus();
    onSelectAll?.();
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
      <IconButton icon="close" label={translate('selectionClear')} onClick={onClear} />
      <span className="colonnade-bulk-count">
        {count === undefined ? uncounted(exceptions, translate) : translate('selectedCount', { count })}
      </span>
      {isWorking && <Icon name="spinner" />}
      {onSelectAll && (
        <Button className="colonnade-bulk-all" look="quiet" onClick={selectAll}>
          <span>
            {offered === undefined
              ? translate('selectAllUncounted')
              : translate('selectAllMatching', { count: offered })}
          </span>
        </Button>
      )}
      <div className="colonnade-bulk-actions">
        <Slot name="bulkActions" />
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

const CONTROLS = ':scope > *, :scope > :is(.colonnade-chips, .colonnade-toolbar-end) > *';
const NEVER_COVERED =
  '.colonnade-chips, .colonnade-toolbar-end, .colonnade-search, .colonnade-bulk-bar, .colonnade-unseen, [data-base-ui-portal]';

/** Marks the toolbar's controls on the bar's line. CSS cannot tell on which line a wrapped item lies. */
function useCovering(bar: RefObject<HTMLElement | null>): void {
  // After every render, since the chips come and go with the query.
  useBrowserLayoutEffect(() => {
    const element = bar.current!;
    const toolbar = element.parentElement!;
    const controls = [...toolbar.querySelectorAll(CONTROLS)].filter((each) => !each.matches(NEVER_COVERED));
    function mark(): void {
      const line = element.getBoundingClientRect();
      const boxes = controls.map((control) => [control, control.getBoundingClientRect()] as const);
      for (const [control, { top, bottom }] of boxes)
        control.toggleAttribute('data-covered', top < line.bottom && bottom > line.top);
    }
    mark();
    return watchSizes([toolbar, ...controls], mark);
  });
}
