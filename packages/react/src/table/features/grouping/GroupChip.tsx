import type { Column } from '@colonnade/columns';
import { isDated } from '@colonnade/columns/internal';
import type { Grouping } from '@colonnade/query';
import { PERIODS } from '@colonnade/query/internal';
import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import {
  directionOf,
  followPointer,
  Icon,
  IconButton,
  onDemand,
  Spoken,
  takeKey,
  usePopup,
  type PointerPlace,
} from '../../../ui';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { PERIOD_NAMES } from './labels';
import { Menu } from './Menu';
import { useGroupingText } from './useGroupingText';

const BucketPopover = onDemand(() => import('./BucketPopover'), 'BucketPopover');

const SLACK = 6;

interface GroupChipProps {
  name: string;
  column: Column<unknown>;
  grouping: Grouping;
  /** Among `count` chips, from 0. */
  place: number;
  count: number;
  onChange: (grouping: Grouping) => void;
  onMove: (place: number) => void;
  onRemove: () => void;
}

/** One level of groups. It is moved by dragging, by Shift and an arrow key, or from its menu. */
export function GroupChip({ name, column, grouping, place, count, onChange, onMove, onRemove }: GroupChipProps) {
  const text = useGroupingText();
  const { popup, trigger } = usePopup('menu');
  const [bucketAnchor, setBucketAnchor] = useState<HTMLElement>();
  const [dragged, setDragged] = useState<string>();
  const [spoken, setSpoken] = useState('');
  const { id, by } = grouping;

  function moveTo(to: number, button: HTMLElement): void {
    if (to === place || to < 0 || to >= count) return;
    onMove(to);
    setSpoken(text('groupingMoved', { name, position: to + 1, total: count }));
    // An element that is moved loses the focus.
    setTimeout(() => button.focus());
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || !event.shiftKey) return;
    takeKey(event);
    moveTo(place + (directionOf(event.currentTarget) === 'rtl' ? -step : step), event.currentTarget);
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const button = event.currentTarget;
    const boxes = [...button.closest('fieldset')!.querySelectorAll('.colonnade-chip')].map((chip) =>
      chip.getBoundingClientRect(),
    );
    function nearest({ x, y }: PointerPlace): number {
      const distances = boxes.map((box) =>
        Math.hypot(x - box.left - box.width / 2, (y - box.top - box.height / 2) * 4),
      );
      return distances.indexOf(Math.min(...distances));
    }
    followPointer(event, SLACK, {
      onMove: ({ moved, y }) => setDragged(`${moved}px ${y - event.clientY}px`),
      onEnd(last) {
        setDragged(undefined);
        if (last) moveTo(nearest(last), button);
      },
    });
  }

  const choice = (label: string, chosen: Grouping['by']): MenuEntry => ({
    label,
    isChosen: by === chosen,
    onSelect: () => onChange({ id, ...(chosen && { by: chosen }) }),
  });
  const { kind } = column.type;
  const choices = [
    ...(isDated(column.type) ? PERIODS.map((period) => choice(text(PERIOD_NAMES[period]), period)) : []),
    (kind === 'number' || kind === 'instant') && choice(text('groupByValue'), undefined),
    kind === 'number' && {
      label: text('groupByBuckets'),
      isChosen: by !== undefined,
      onSelect: () => setBucketAnchor(popup!.anchor),
    },
  ];
  const move = (key: 'groupingEarlier' | 'groupingLater', icon: 'previous' | 'next', to: number): MenuEntry => ({
    label: text(key),
    icon: <Icon name={icon} />,
    disabled: to < 0 || to >= count,
    onSelect: () => moveTo(to, popup!.anchor),
  });

  return (
    <span className="colonnade-chip" data-active data-dragged={dragged && ''} style={{ translate: dragged }}>
      <button
        type="button"
        className="colonnade-button"
        onPointerEnter={Menu.preload}
        {...{ onKeyDown, onPointerDown }}
        {...trigger}
      >
        <span className="colonnade-chip-text colonnade-chip-value">{name}</span>
        {choices.some(Boolean) && <Icon name="down" />}
      </button>
      <IconButton icon="close" label={text('groupingRemove', { name })} onClick={onRemove} />
      {popup && (
        <Menu
          {...popup}
          label={name}
          groups={[choices, [move('groupingEarlier', 'previous', place - 1), move('groupingLater', 'next', place + 1)]]}
        />
      )}
      {bucketAnchor && (
        <BucketPopover
          anchor={bucketAnchor}
          onClose={() => setBucketAnchor(undefined)}
          {...{ column, grouping, onChange }}
        />
      )}
      <Spoken>{spoken}</Spoken>
    </span>
  );
}
