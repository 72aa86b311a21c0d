import type { Column } from '@colonnade/columns';
import { useControlled } from '../state/useControlled';
import { useEvent } from '../state/useEvent';
import { useStable } from '../state/useStable';
import type { Layout } from './Layout';

/** A table's options for the arrangement of its columns. */
export interface LayoutOptions {
  /** The columns' order, widths, pinning and visibility, and the density, when you keep them. */
  layout?: Layout;
  /** The layout to start with and to reset to, when the table keeps it. */
  defaultLayout?: Layout;
  /** Called with the whole new layout on each change. */
  onLayoutChange?: (layout: Layout) => void;
}

export interface LayoutState {
  /** The columns' order, widths, pinning and visibility, and the density. */
  readonly layout: Layout;
  /** Changes part of the layout. */
  readonly updateLayout: (change: Layout) => void;
}

export function useLayout<Row>(_columns: readonly Column<Row>[], options: LayoutOptions): LayoutState {
  const [given, setLayout] = useControlled(options.layout, options.defaultLayout ?? {}, options.onLayoutChange);
  const layout = useStable(given);
  return { layout, updateLayout: useEvent((change: Layout) => setLayout({ ...layout, ...change })) };
}
