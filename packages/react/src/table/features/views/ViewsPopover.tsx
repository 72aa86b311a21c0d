import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { AnchoredPopover } from '../../../ui/popups/AnchoredPopover';
import type { Anchored } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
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

  const lost = outcome?.lost;
  return (
    <AnchoredPopover anchor={anchor} onClose={onClose} label={translate('views')}>
      <div className="colonnade-views">
        {views.length === 0 ? (
          <div className="colonnade-picker-note">{translate('noViews')}</div>
        ) : (
          <ul ref={list} className="colonnade-picker-list">
            {views.map((view, place) => (
              <li key={view.name} className="colonnade-view">
                {view.name === renaming ? (
                  <ViewNameField
                    label={translate('newViewName', { name: view.name })}
                    initial={view.name}
                    inputRef={selectText}
                    action={() => translate('save')}
                    onSubmit={(name) => renameTo(name, view, place)}
                    onCancel={() => thenFocus(place, () => setRenaming(undefined))}
                  />
                ) : (
                  <ViewItem
                    name={view.name}
                    isInForce={isInForce(view)}
                    onApply={() => {
                      apply(view);
                      onClose();
                    }}
                    onOverwrite={() => saveAs(view.name)}
                    onRename={() => setRenaming(view.name)}
                    onDelete={() => deleteView(view, place)}
                  />
                )}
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
          <output className="colonnade-picker-note">{outcome?.text}</output>
          {lost && (
            <button
              type="button"
              className="colonnade-button"
              data-look="quiet"
              onClick={() => restore(lost, outcome.place)}
            >
              {translate('undoViewChange')}
            </button>
          )}
        </div>
        {isUnsaved && (
          <div className="colonnade-problem" role="alert">
            <Icon name="warning" />
            {translate('viewsNotKept')}
          </div>
        )}
      </div>
    </AnchoredPopover>
  );
}

interface ViewItemProps {
  name: string;
  isInForce: boolean;
  onApply: () => void;
  onOverwrite: () => void;
  onRename: () => void;
  onDelete: () => void;
}

/** One view's buttons. */
function ViewItem({ name, isInForce, onApply, onOverwrite, onRename, onDelete }: ViewItemProps) {
  const translate = useTranslate();
  const rename = translate('renameView', { name });
  return (
    <>
      <button type="button" className="colonnade-option" aria-current={isInForce || undefined} onClick={onApply}>
        <Icon name="check" />
        <span className="colonnade-picker-name">
          <bdi>{name}</bdi>
        </span>
      </button>
      <IconButton icon="refresh" label={translate('overwriteView', { name })} onClick={onOverwrite} />
      <IconButton icon="edit" label={rename} onClick={onRename} />
      <IconButton icon="trash" label={translate('deleteView', { name })} onClick={onDelete} />
    </>
  );
}
