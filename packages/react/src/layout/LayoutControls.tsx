import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { usePopup } from '../popups/usePopup';
import { onDemand } from '../state/onDemand';
import { Icon } from '../theme/Icon';
import { IconButton } from '../theme/IconButton';

const ColumnPicker = onDemand(async () => (await import('./ColumnPicker')).ColumnPicker);
const ViewsPopover = onDemand(async () => (await import('../memory/ViewsPopover')).ViewsPopover);

/** The buttons for the named views and the column picker. */
export function LayoutControls<Row>({ table }: PartProps<Row>) {
  const say = useSay();
  const views = usePopup('dialog');
  const picker = usePopup('dialog');
  const { storageKey } = table.options;
  return (
    <>
      {storageKey && (
        <>
          <button type="button" className="colonnade-button" onPointerEnter={ViewsPopover.preload} {...views.trigger}>
            <Icon name="bookmark" />
            {say('views')}
          </button>
          {views.popup && <ViewsPopover key={storageKey} table={table} {...views.popup} />}
        </>
      )}
      <IconButton icon="columns" label={say('columns')} onPointerEnter={ColumnPicker.preload} {...picker.trigger} />
      {picker.popup && <ColumnPicker table={table} {...picker.popup} />}
    </>
  );
}
