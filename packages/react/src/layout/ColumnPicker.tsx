import { useId } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { AnchoredPopover } from '../popups/AnchoredPopover';
import type { Anchored } from '../popups/placement';
import { isShownIn, orderColumns } from './arrangeColumns';
import { ColumnChecklist } from './ColumnChecklist';
import { DENSITIES } from './Layout';
import { sameLayout } from './sameLayout';
import { usableLayout } from './usableLayout';

const DENSITY_NAMES = {
  compact: 'densityCompact',
  normal: 'densityNormal',
  comfortable: 'densityComfortable',
} as const;

/** The open popover that shows and hides columns, sets the density and resets the layout. Load it on demand. */
export function ColumnPicker<Row>({ table, anchor, onClose }: PartProps<Row> & Anchored) {
  const say = useSay();
  const id = useId();
  const { columns, layout, updateLayout } = table;
  const hidden = orderColumns(columns, layout).filter((column) => !isShownIn(layout, column));
  const isDefault = sameLayout(columns, layout, usableLayout(table.options.defaultLayout));

  function showAll() {
    if (hidden.length === 0) return;
    updateLayout({ shown: { ...layout.shown, ...Object.fromEntries(hidden.map((column) => [column.id, true])) } });
  }

  return (
    <AnchoredPopover anchor={anchor} onClose={onClose} label={say('columns')}>
      <div className="colonnade-column-picker">
        <ColumnChecklist table={table} />
        <div className="colonnade-separator" />
        <div className="colonnade-density" role="radiogroup" aria-labelledby={id}>
          <span id={id} className="colonnade-muted">
            {say('density')}
          </span>
          {DENSITIES.map((density) => (
            <label key={density} className="colonnade-density-choice">
              <input
                type="radio"
                name={id}
                // Names no form, so that a form round the table does not submit it.
                form={id}
                checked={density === (layout.density ?? 'normal')}
                onChange={() => updateLayout({ density })}
              />
              {say(DENSITY_NAMES[density])}
            </label>
          ))}
        </div>
        <div className="colonnade-separator" />
        <div className="colonnade-picker-actions">
          <button
            type="button"
            className="colonnade-button"
            data-look="quiet"
            aria-disabled={hidden.length === 0}
            onClick={showAll}
          >
            {say('showAllColumns')}
          </button>
          <button
            type="button"
            className="colonnade-button"
            data-look="quiet"
            aria-disabled={isDefault}
            onClick={isDefault ? undefined : table.resetLayout}
          >
            {say('resetLayout')}
          </button>
        </div>
      </div>
    </AnchoredPopover>
  );
}
