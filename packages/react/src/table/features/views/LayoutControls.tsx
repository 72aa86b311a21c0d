import { Button, Icon, IconButton, onDemand, usePopup, useTranslate } from '../../../ui';
import type { Feature } from '../../grid/Feature';
import { connect } from '../../state/store';

const ColumnPicker = onDemand(() => import('./ColumnPicker'), 'ColumnPicker');
const ViewsPopover = onDemand(() => import('./ViewsPopover'), 'ViewsPopover');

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
            <Button onPointerEnter={ViewsPopover.preload} {...views.trigger}>
              <Icon name="bookmark" />
              {translate('views')}
            </Button>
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
