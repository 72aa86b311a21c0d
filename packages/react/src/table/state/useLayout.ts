import type { Column } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { useMemo, useState } from 'react';
import { useEvent } from '../../ui/hooks/useEvent';
import { useStable } from '../../ui/hooks/useStable';
import { orderColumns } from './columnModel';
import { usableLayout, type Layout } from './Layout';
import { useMemory } from './storage';

/** A table's options for the arrangement of its columns. */
export interface LayoutOptions {
  /** The columns' order, widths, pinning and visibility, and the density, when you keep them. */
  layout?: Layout;
  /** The layout to start with and to reset to, when the table keeps it. */
  defaultLayout?: Layout;
  /** Called with the whole new layout on each change. */
  onLayoutChange?: (layout: Layout) => void;
  /** Remembers the layout and named views in `localStorage`, under `colonnade:<storageKey>`. A given `layout` wins. */
  storageKey?: string;
}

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

export function useLayout<Row>(columns: readonly Column<Row>[], options: LayoutOptions): LayoutState {
  const { defaultLayout, onLayoutChange } = options;
  const isControlled = options.layout !== undefined;
  const { memory, store } = useMemory(isControlled ? undefined : options.storageKey);
  const [own, setOwn] = useState(defaultLayout);
  const given = isControlled ? options.layout : store ? (memory.layout ?? defaultLayout) : own;
  const layout = useStable(useMemo(() => usableLayout(given), [given]));

  const change = useEvent((make: (last: Layout) => Layout) => {
    const initial = usableLayout(defaultLayout);
    // Read afresh: another tab may have written since this one rendered.
    const last = store ? (store.read().layout ?? initial) : layout;
    const next = keepAbsent(columns, last, usableLayout(make(last)));
    // The default is not stored, so that a later release's default reaches this user.
    if (store) store.change((stored) => ({ ...stored, layout: sameData(next, initial) ? undefined : next }));
    else if (!isControlled) setOwn(next);
    onLayoutChange?.(next);
  });

  return {
    layout,
    updateLayout: useEvent((part: Layout) => change((last) => ({ ...last, ...part }))),
    setLayout: useEvent((next: Layout) => change(() => next)),
    resetLayout: useEvent(() => change(() => defaultLayout ?? {})),
  };
}

/** The next layout, with what the last one said of columns that the table lacks just now. */
export function keepAbsent<Row>(columns: readonly Column<Row>[], last: Layout, next: Layout): Layout {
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
