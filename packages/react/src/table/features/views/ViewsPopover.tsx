import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Button, Failure, Icon, IconButton, type Anchored } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { AnchoredPopover } from '../../../ui/popups/AnchoredPopover';
import { CHECK_ICON, EDIT_ICON, REFRESH_ICON, TRASH_ICON } from '../../../ui/theme/moreIcons';
import type { View } from '../../state/storage';
import { useTableState } from '../../state/store';
import { useViews } from './useViews';
import { ViewNameField } from './ViewNameField';

const selectText = (input: HTMLInputElement | null) => {
  input?.focus();
  input?.select();
};

/** The open popover that lists, saves and edits a table's named views. Load it on demand. */
export function ViewsPopover({ anchor, onClose }: Anchored) {
  const translate = useTranslate();
  const { views, isUnsaved, isInForce, apply, save, put, rename, remove } = useViews(useTableState());
  const list = useRef<HTMLUListElement>(null);
  const nameInput = useRef<HTMLInputElement>(null);
  const [renaming, setRenaming] = useState<string>();
  const [outcome, setOutcome] = useState<{ text: string; lost?: View | undefined; place?: number }>();
  const named = (name: string) => views.find((view) => view.name === name);

  /** Makes a change that removes the focused control, then focuses the view at that place. */
  function thenFocus(place: number, change: () => void) {
    flushSync(change);
    const items = list.current?.children;
    const item = items?.[Math.min(place, items.length - 1)];
    (item?.querySelector('button') ?? nameInput.current)?.focus();
  }

  function saveAs(name: string): undefined {
    const lost = named(name);
    save(name);
    setOutcome({ text: translate(lost ? 'viewOverwritten' : 'viewSaved', { name }), lost });
  }

  function renameTo(name: string, view: View, place: number) {
    if (name !== view.name && named(name)) return translate('viewNameTaken', { name });
    thenFocus(place, () => {
      rename(view.name, name);
      setRenaming(undefined);
      setOutcome(undefined);
    });
    return undefined;
  }

  function deleteView(view: View, place: number) {
    thenFocus(place, () => {
      remove(view.name);
      setOutcome({ text: translate('viewDeleted', { name: view.name }), lost: view, place });
    });
  }

  function restore(view: View, place = views.findIndex(({ name }) => name === view.name)) {
    thenFocus(place, () => {
      put(view, place);
      setOutcome({ text: translate('viewRestored', { name: view.name }) });
    });
  }

  const renameField = (view: View, place: number) => (
    <ViewNameField
      label={translate('newViewName', { name: view.name })}
      initial={view.name}
      inputRef={selectText}
      action={() => translate('save')}
      onSubmit={(name) => renameTo(name, view, place)}
      onCancel={() => thenFocus(place, () => setRenaming(undefined))}
    />
  );

  function buttons(view: View, place: number) {
    const { name } = view;
    function choose() {
      apply(view);
      onClose();
    }
    return (
      <>
        <button type="button" className="colonnade-option" aria-current={isInForce(view) || undefined} onClick={choose}>
          <Icon name={CHECK_ICON} />
          <span className="colonnade-picker-name">
            <bdi>{name}</bdi>
          </span>
        </button>
        <IconButton icon={REFRESH_ICON} label={translate('overwriteView', { name })} onClick={() => saveAs(name)} />
        <IconButton icon={EDIT_ICON} label={translate('renameView', { name })} onClick={() => setRenaming(name)} />
        <IconButton
          icon={TRASH_ICON}
          label={translate('deleteView', { name })}
          onClick={() => deleteView(view, place)}
        />
      </>
    );
  }

  const lost = outcome?.lost;
  return (
    <AnchoredPopover anchor={anchor} onClose={onClose} label={translate('views')}>
      <div className="colonnade-views">
        {views.length === 0 ? (
          <div className="colonnade-popup-note">{translate('noViews')}</div>
        ) : (
          <ul ref={list} className="colonnade-popup-list">
            {views.map((view, place) => (
              <li key={view.name} className="colonnade-view">
                {view.name === renaming ? renameField(view, place) : buttons(view, place)}
              </li>
            ))}
          </ul>
        )}
        <div className="colonnade-separator" />
        <ViewNameField
          label={translate('viewName')}
          inputRef={nameInput}
          action={(name) => translate(named(name) ? 'overwriteNamedView' : 'saveView')}
          onSubmit={saveAs}
        />
        <div className="colonnade-view-outcome">
          <output className="colonnade-popup-note">{outcome?.text}</output>
          {lost && (
            <Button look="quiet" onClick={() => restore(lost, outcome.place)}>
              {translate('undoViewChange')}
            </Button>
          )}
        </div>
        {isUnsaved && <Failure text={translate('viewsNotKept')} />}
      </div>
    </AnchoredPopover>
  );
}
