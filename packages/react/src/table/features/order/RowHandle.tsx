import { errorMessage } from '@colonnade/columns/internal';
import { useId, useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import { IconButton, Spoken, takeKey, useBrowserLayoutEffect, useEvent } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { GRIP_ICON } from '../../../ui/theme/moreIcons';
import type { GridHandle } from '../../grid/Feature';
import { isNewRow, recordAt, type RowModel } from '../../state/rows/RowModel';
import type { TableState } from '../../state/store';
import { dragRow } from './dragRow';
import type { OrderOptions } from './useRowOrder';

interface RowHandleProps<Row> {
  name: string;
  index: number;
  getState: () => TableState<Row, OrderOptions>;
  getGrid: () => GridHandle<Row> | undefined;
  /** Given what to say of a move that failed. */
  onOutcome: (failure: string | undefined) => void;
}

/** The nearest index to which a row can go: on its page, and below any new rows. */
function allowedIndex<Row>(rows: RowModel<Row>, index: number): number {
  let first = rows.first;
  while (isNewRow(rows.at(first))) first++;
  return Math.max(first, Math.min(rows.end - 1, index));
}

/** The id of the record at an index, which may be the first of a page that has not been fetched. */
async function idAt<Row>(rows: RowModel<Row>, index: number) {
  for await (const [item] of rows.records(index, index + 1, new AbortController().signal)) if (item) return item.id;
  return null;
}

/** Drags its row, or picks it up for the arrow keys. The row stays where it is until it is dropped. */
export function RowHandle<Row>({ name, index, getState, getGrid, onOutcome }: RowHandleProps<Row>) {
  const translate = useTranslate();
  const hintId = useId();
  const hint = useRef<HTMLSpanElement>(null);
  /** The index that the row would have if it were dropped now. */
  const [target, setTarget] = useState<number>();
  const [spoken, setSpoken] = useState('');

  useBrowserLayoutEffect(() => {
    if (target === undefined) return undefined;
    const row = hint.current!.closest('tr')!;
    const beside = target === index ? null : row.parentElement!.querySelector(`:scope > [data-index="${target}"]`);
    const body = row.parentElement!;
    row.toggleAttribute('data-lifted', true);
    body.toggleAttribute('data-dragging', true);
    beside?.setAttribute('data-drop', target < index ? 'before' : 'after');
    return () => {
      row.removeAttribute('data-lifted');
      body.removeAttribute('data-dragging');
      beside?.removeAttribute('data-drop');
    };
  }, [target, index]);

  const drop = useEvent(async (to: number | undefined) => {
    setTarget(undefined);
    const { rows, options, refresh } = getState();
    const moved = recordAt(rows, index);
    if (to === undefined || to === index || !moved) return;
    onOutcome(undefined);
    try {
      const next = to > index ? to + 1 : to;
      await options.onRowMove?.({ id: moved.id, before: recordAt(rows, next)?.id ?? (await idAt(rows, next)) });
      setSpoken(translate('rowMoved', { name, position: to + 1 }));
      refresh();
    } catch (error) {
      onOutcome(translate('rowMoveFailed', { name, message: errorMessage(error) || translate('actionFailedUnknown') }));
    }
  });

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    // The active row stays mounted however far the drag scrolls.
    event.currentTarget.parentElement!.focus({ preventScroll: true });
    const allowed = (at: number) => allowedIndex(getState().rows, at);
    dragRow(event, getGrid()!.element, {
      onOver: (at) => setTarget(allowed(at)),
      onDrop: (at) => void drop(at === undefined ? at : allowed(at)),
    });
  }

  function aim(to: number): void {
    setTarget(to);
    setSpoken(translate('rowPosition', { position: to + 1, total: getState().rows.length }));
  }

  /** The grid presses the button for Enter and Space on its cell, as a screen reader does. */
  function onClick({ detail, currentTarget }: MouseEvent<HTMLElement>): void {
    if (detail > 0) return;
    currentTarget.focus();
    aim(index);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (target === undefined) return;
    const { key } = event;
    const { focus } = getGrid()!;
    const to = { ArrowUp: target - 1, ArrowDown: target + 1, Home: 0, End: Infinity }[key];
    if (to !== undefined) {
      const row = allowedIndex(getState().rows, to);
      focus.reveal({ row, col: focus.active.col });
      aim(row);
    } else if (key === 'Enter' || key === ' ' || key === 'Escape') {
      event.currentTarget.parentElement!.focus({ preventScroll: true });
      void drop(key === 'Escape' ? undefined : target);
    } else return;
    takeKey(event);
  }

  return (
    <>
      <IconButton
        icon={GRIP_ICON}
        label={translate('moveRow', { name })}
        tabIndex={-1}
        aria-describedby={hintId}
        aria-pressed={target !== undefined}
        data-takes-escape={target === undefined ? undefined : ''}
        {...{ onPointerDown, onClick, onKeyDown }}
        onMouseDown={(event) => event.preventDefault()}
        onBlur={() => setTarget(undefined)}
      />
      <span ref={hint} id={hintId} hidden>
        {translate('moveRowHint')}
      </span>
      <Spoken>{spoken}</Spoken>
    </>
  );
}
