import { onDemand } from '../../../ui/popups/onDemand';
import { usePopup } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
import type { Feature } from '../../grid/Feature';
import { connect } from '../../state/store';

const ColumnPicker = onDemand(async () => (await import('./ColumnPicker')).ColumnPicker);
const ViewsPopover = onDemand(async () => (await import('./ViewsPopover')).ViewsPopover);

/** The buttons for the named views and the column picker. */
const LayoutControls = /* @__PURE__ */ connect(
  ({ options }) => ({ storageKey: options.storageKey }),
  function LayoutControls({ storageKey }) {
    const translate = useTranslate();
    const views = usePopup('dialog');
    const picker = usePopup('dialog');
    return (
      <>
        {storageKey && (
          <>
            <button type="button" className="colonnade-button" onPointerEnter={ViewsPopover.preload} {...views.trigger}>
              <Icon name="bookmark" />
              {translate('views')}
            </button>
            {views.popup && <ViewsPopover key={storageKey} {...views.popup} />}
          </>
        )}
        <IconButton
          icon="columns"
          label={translate('columns')}
          onPointerEnter={ColumnPicker.preload}
          {...picker.trigger}
        />
        {picker.popup && <ColumnPicker {...picker.popup} />}
      </>
    );
  },
);

export const viewsFeature: Feature<unknown> = { slots: { toolbarEnd: <LayoutControls /> } };
