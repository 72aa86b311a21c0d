import { useId } from 'react';
import { Button, NO_FORM, type Anchored } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { AnchoredPopover } from '../../../ui/popups/AnchoredPopover';
import { isShownIn, orderColumns } from '../../state/columnModel';
import { DENSITIES, usableLayout } from '../../state/Layout';
import { sameLayout } from './sameLayout';
import { useTableState } from '../../state/store';
import { ColumnChecklist } from './ColumnChecklist';

const DENSITY_NAMES = {
  compact: 'densityCompact',
  normal: 'densityNormal',
  comfortable: 'densityComfortable',
} as const;

/** The open popover that shows and hides columns, sets the density and resets the layout. Load it on demand. */
export function ColumnPicker({ anchor, onClose }: Anchored) {
  const table = useTableState();
  const translate = useTranslate();
  const id = useId();
  const { columns, layout, updateLayout } = table;
  const hidden = orderColumns(columns, layout).filter((column) => !isShownIn(layout, column));
  const isDefault = sameLayout(columns, layout, usableLayout(table.options.defaultLayout));

  function showAll() {
    updateLayout({ shown: { ...layout.shown, ...Object.fromEntries(hidden.map((column) => [column.id, true])) } });
  }

  return (
    <AnchoredPopover anchor={anchor} onClose={onClose} label={translate('columns')}>
      <div className="colonnade-column-picker">
        <ColumnChecklist table={table} />
        <div className="colonnade-separator" />
        <div className="colonnade-density" role="radiogroup" aria-labelledby={id}>
          <span id={id} className="colonnade-muted">
            {translate('density')}
          </span>
          {DENSITIES.map((density) => (
            <label key={density} className="colonnade-density-choice">
              <input
                {...NO_FORM}
                type="radio"
                name={id}
                // Names no form, so that a form round the table does not submit it.
                form={id}
                checked={density === (layout.density ?? 'normal')}
                onChange={() => updateLayout({ density })}
              />
              {translate(DENSITY_NAMES[density])}
            </label>
          ))}
        </div>
        <div className="colonnade-separator" />
        <div className="colonnade-picker-actions">
          <Button look="quiet" disabled={hidden.length === 0} onClick={showAll}>
            {translate('showAllColumns')}
          </Button>
          <Button look="quiet" disabled={isDefault} onClick={table.resetLayout}>
            {translate('resetLayout')}
          </Button>
        </div>
      </div>
    </AnchoredPopover>
  );
}
