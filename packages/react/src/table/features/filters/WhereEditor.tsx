import type { Column } from '@colonnade/columns';
import { distinctHeader } from '@colonnade/columns/internal';
import { useRef, type ReactNode } from 'react';
import { Button, Icon, IconButton, NO_FORM, useBrowserLayoutEffect, type Anchored } from '../../../ui';
import { AnchoredPopover } from '../../../ui/popups/AnchoredPopover';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { PLUS_ICON } from '../../../ui/theme/moreIcons';
import { useTableState } from '../../state/store';
import { onFilterKeyDown, useSteadyPosition } from './FilterPopover';
import { newGroup, newRow, type DraftGroup, type DraftPart, type DraftRow, type WhereDraft } from './useWhereDraft';
import { WhereFields } from './WhereFields';

/** Deeper groups would leave no room for their rows. Those that a query has are shown all the same. */
const MOST_LEVELS = 4;

interface WhereEditorProps extends Anchored {
  draft: WhereDraft;
  offered: readonly Column<unknown>[];
}

/** Edits conditions in nested groups. Each change that is complete is applied at once. */
export function WhereEditor({ draft, offered, anchor, onClose }: WhereEditorProps) {
  const translate = useTranslate();
  const popup = useRef<HTMLDivElement>(null);
  return (
    <AnchoredPopover
      popupRef={popup}
      className="colonnade-filter colonnade-where"
      label={translate('whereTitle')}
      anchor={anchor}
      onClose={onClose}
      position={useSteadyPosition(anchor)}
      initialFocus={(by) => (by !== 'touch' && popup.current?.querySelector('select')) || popup.current}
      onKeyDown={onFilterKeyDown}
    >
      <Group part={draft.root} path={[]} forms={draft.forms} offered={offered} onChange={draft.setRoot} />
    </AnchoredPopover>
  );
}

interface PartProps<Part> extends Pick<WhereEditorProps, 'offered'>, Pick<WhereDraft, 'forms'> {
  part: Part;
  /** Its place in each group around it, counted from 1. */
  path: readonly number[];
  onChange: (part: Part) => void;
  onRemove?: () => void;
}

function Group({ part: group, path, offered, forms, onChange, onRemove }: PartProps<DraftGroup>) {
  const translate = useTranslate();
  const element = useRef<HTMLFieldSetElement>(null);
  const { parts, match } = group;
  const firstId = offered[0]?.id;

  // The place of the part that takes the focus once it is drawn. With no parts left, the group itself takes it.
  const focusAt = useRef<number | undefined>(undefined);
  useBrowserLayoutEffect(() => {
    if (focusAt.current === undefined) return;
    const target = element.current?.querySelectorAll(':scope > fieldset')[focusAt.current] ?? element.current;
    focusAt.current = undefined;
    target?.querySelector('select')?.focus();
  });

  function add(part: DraftPart) {
    focusAt.current = parts.length;
    onChange({ ...group, parts: [...parts, part] });
  }

  function remove(at: number) {
    focusAt.current = Math.min(at, parts.length - 2);
    onChange({ ...group, parts: parts.toSpliced(at, 1), cameEmpty: group.cameEmpty && parts.length > 1 });
  }

  return (
    <fieldset ref={element} data-group aria-label={onRemove && translate('whereGroup', { position: path.join('.') })}>
      <Line part={group} onChange={onChange} removeLabel={translate('whereRemoveGroup')} onRemove={onRemove}>
        <select
          {...NO_FORM}
          className="colonnade-input"
          aria-label={translate('whereMatch')}
          value={match}
          onChange={({ target }) => onChange({ ...group, match: target.value === 'all' ? 'all' : 'any' })}
        >
          <option value="all">{translate('whereMatchAll')}</option>
          <option value="any">{translate('whereMatchAny')}</option>
        </select>
      </Line>
      {group.cameEmpty && parts.length === 0 && (
        <span className="colonnade-muted">
          {translate((match === 'all') === !group.isNegated ? 'whereSaysAlways' : 'whereSaysNever')}
        </span>
      )}
      {parts.map((part, at) => {
        const props = {
          offered,
          forms,
          path: [...path, at + 1],
          onChange: (next: DraftPart) => onChange({ ...group, parts: parts.with(at, next) }),
          onRemove: () => remove(at),
        };
        return 'parts' in part ? (
          <Group key={part.key} part={part} {...props} />
        ) : (
          <Row key={part.key} part={part} {...props} />
        );
      })}
      {firstId !== undefined && (
        <div>
          <Button look="quiet" onClick={() => add(newRow(firstId))}>
            <Icon name={PLUS_ICON} />
            {translate('whereAddCondition')}
          </Button>
          {path.length < MOST_LEVELS - 1 && (
            <Button look="quiet" onClick={() => add(newGroup(match === 'all' ? 'any' : 'all', [newRow(firstId)]))}>
              <Icon name={PLUS_ICON} />
              {translate('whereAddGroup')}
            </Button>
          )}
        </div>
      )}
    </fieldset>
  );
}

function Row({ part: row, path, offered, forms, onChange, onRemove }: PartProps<DraftRow>) {
  const translate = useTranslate();
  const { columns, ctx } = useTableState();
  const column = columns.find(({ id }) => id === row.id);

  function choose(id: string) {
    forms.delete(row.key);
    onChange({ ...row, id, filter: undefined });
  }

  return (
    <fieldset aria-label={translate('whereCondition', { position: path.join('.') })}>
      <Line part={row} onChange={onChange} removeLabel={translate('whereRemoveCondition')} onRemove={onRemove}>
        <select
          {...NO_FORM}
          className="colonnade-input"
          aria-label={translate('whereColumn')}
          value={row.id}
          onChange={({ target }) => choose(target.value)}
        >
          {!column && <option value={row.id}>{translate('choose')}</option>}
          {columns
            .filter((each) => each === column || offered.includes(each))
            .map((each) => (
              <option key={each.id} value={each.id}>
                {distinctHeader(each, columns, ctx)}
              </option>
            ))}
        </select>
        {column && (
          <WhereFields key={row.id} {...{ column, row, forms }} onChange={(filter) => onChange({ ...row, filter })} />
        )}
      </Line>
    </fieldset>
  );
}

interface LineProps<Part> extends Pick<PartProps<Part>, 'part' | 'onChange'> {
  removeLabel: string;
  onRemove: (() => void) | undefined;
  children: ReactNode;
}

/** A part's controls, between the buttons that negate it and remove it. */
function Line<Part extends DraftPart>({ part, onChange, removeLabel, onRemove, children }: LineProps<Part>) {
  const translate = useTranslate();
  return (
    <div className="colonnade-where-line">
      <Button aria-pressed={!!part.isNegated} onClick={() => onChange({ ...part, isNegated: !part.isNegated })}>
        {translate('whereNegate')}
      </Button>
      <div>{children}</div>
      {onRemove && <IconButton icon="close" label={removeLabel} onClick={onRemove} />}
    </div>
  );
}
