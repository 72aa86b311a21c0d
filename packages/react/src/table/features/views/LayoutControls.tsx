import { onDemand } from '../../../ui/popups/onDemand';
import { usePopup } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
import type { PartProps } from '../../useDataTable';

const ColumnPicker = onDemand(async () => (await import('./ColumnPicker')).ColumnPicker);
const ViewsPopover = onDemand(async () => (await import('./ViewsPopover')).ViewsPopover);

/** The buttons for the named views and the column picker. */
export function LayoutControls<Row>({ table }: PartProps<Row>) {
  const translate = useTranslate();
  const views = usePopup('dialog');
  const picker = usePopup('dialog');
  const { storageKey } = table.options;
  return (
    <>
      {storageKey && (
        <>
          <button type="button" className="colonnade-button" onPointerEnter={ViewsPopover.preload} {...views.trigger}>
            <Icon name="bookmark" />
            {translate('views')}
          </button>
          {views.popup && <ViewsPopover key={storageKey} table={table} {...views.popup} />}
        </>
      )}
      <IconButton
        icon="columns"
        label={translate('columns')}
        onPointerEnter={ColumnPicker.preload}
        {...picker.trigger}
      />
      {picker.popup && <ColumnPicker table={table} {...picker.popup} />}
    </>
  );
}
