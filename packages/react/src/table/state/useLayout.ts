import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { useControlled, useEvent, useStable } from '../../ui';
import { orderColumns } from './columnModel';
import { usableLayout, type Layout } from './Layout';
import { useStorage } from './storage';
import type { TableOptions } from './TableOptions';

/** A table's layout, and the means to change it. */
export interface LayoutState {
  /** The columns' order, widths, pinning and visibility, and the density. */
  readonly layout: Layout;
  /** Changes part of the layout. */
  readonly updateLayout: (change: Layout) => void;
  /** Replaces the layout. What it said of columns that are absent just now is kept. */
  readonly setLayout: (layout: Layout) => void;
  /** Goes back to `defaultLayout`. */
  readonly resetLayout: () => void;
}

export function useLayout<Row>(columns: readonly Column<Row>[], options: TableOptions<Row>) {
  const { defaultLayout = {}, onLayoutChange } = options;
  const { stored, storage } = useStorage(options.layout === undefined ? options.storageKey : undefined);
  const given = storage ? (stored.layout ?? defaultLayout) : options.layout;
  const { value, update } = useControlled(given, defaultLayout, onLayoutChange, sameData);
  const layout = useStable(usableLayout(value));

  const replace = useEvent((make: (last: Layout) => Layout) => {
    const after = (last: Layout) => keepAbsent(columns, last, usableLayout(make(last)));
    if (!storage) return update((last) => after(usableLayout(last)));
    const initial = usableLayout(defaultLayout);
    // Read afresh: another tab may have written since this one rendered.
    const next = after(storage.read().layout ?? initial);
    // The default is not stored, so that a later release's default reaches this user.
    storage.change((last) => ({ ...last, layout: sameData(next, initial) ? undefined : next }));
    onLayoutChange?.(next);
  });
  const changeLayout = useEvent((part: (last: Layout) => Layout) => replace((last) => ({ ...last, ...part(last) })));

  return {
    layout,
    changeLayout,
    updateLayout: useEvent((part: Layout) => changeLayout(() => part)),
    setLayout: useEvent((next: Layout) => replace(() => next)),
    resetLayout: useEvent(() => replace(() => defaultLayout)),
  };
}

/** The next layout, with what the last one said of columns that the table lacks just now. */
function keepAbsent<Row>(columns: readonly Column<Row>[], last: Layout, next: Layout): Layout {
  const present = orderColumns(columns, next).map(({ id }) => id);
  const isPresent = new Set(present);

  function withAbsent<Entry>(before?: Readonly<Record<string, Entry>>, after?: Readonly<Record<string, Entry>>) {
    const absent = Object.entries(before ?? {}).filter(([id]) => !isPresent.has(id));
    return absent.length > 0 ? { ...Object.fromEntries(absent), ...after } : undefined;
  }
  const shown = withAbsent(last.shown, next.shown);
  const pinned = withAbsent(last.pinned, next.pinned);
  const widths = withAbsent(last.widths, next.widths);

  const listed = new Set(next.order);
  const isLost = (id: string) => !isPresent.has(id) && !listed.has(id);
  const order = last.order?.some(isLost) && weave(weave(present, next.order ?? []), last.order);

  return {
    ...next,
    ...(order && { order }),
    ...(shown && { shown }),
    ...(pinned && { pinned }),
    ...(widths && { widths }),
  };
}

/** Adds the ids that only `other` has, each after the id that it follows there. */
function weave(order: readonly string[], other: readonly string[]): string[] {
  const runs = new Map(order.map((id) => [id, [id]]));
  const first: string[] = [];
  let run = first;
  for (const id of other) {
    if (runs.has(id)) run = runs.get(id)!;
    else run.push(id);
  }
  return [first, ...runs.values()].flat();
}
