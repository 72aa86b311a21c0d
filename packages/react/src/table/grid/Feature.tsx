import type { Column } from '@colonnade/columns';
import { createContext, Fragment, useContext } from 'react';
import type { ComponentType, HTMLAttributes, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import type { Anchored, IconName, Translate } from '../../ui';
import type { MenuEntry } from '../../ui/popups/AnchoredMenu';
import type { GroupItem, RecordItem } from '../state/rows/RowModel';
import type { CellPosition } from './CellPosition';
import type { CopiedCell } from './clipboardText';
import type { CellRange, RangeState } from './useCellRange';
import type { MountedColumn } from './useColumnWindow';
import type { GridColumn } from './useGridColumns';
import type { GridFocus } from './useGridFocus';
import type { MountedRows } from './useMountedRows';

/** What a feature adds to a table. It is made on each render, and the grid knows a feature in no other way. */
export interface Feature<Row> {
  /** A column before the caller's or, with `isAtEnd`, after them. It is narrow, unless it has a `width`, which also pins it. */
  control?: { name: string; header: ReactNode; isAtEnd?: boolean; width?: number } | undefined;
  /** Called for each mounted record on each render of the grid, with the mounted columns. */
  decorateRow?: (item: RecordItem<Row>, columns: readonly Column<Row>[]) => RowDecoration<Row> | undefined;
  decorateGroup?: (item: GroupItem) => RowDecoration<Row>;
  /** What is copied from cells that are all in groups' lines. */
  copyGroups?: (range: CellRange, grid: GridHandle<Row>) => CopiedCell[][];
  /** A record that must stay mounted and in sight, wherever it has gone. */
  heldRow?: RecordItem<Row> | undefined;
  hasDetail?: (key: string) => boolean;
  /** An entry of each header's menu, and the popup that it opens. */
  columnPopup?: ColumnPopup;
  /** More entries of a header's menu. `show` puts a popup in the menu's place. */
  columnEntries?: (column: Column<unknown>, show: (Popup: ColumnPopup['Popup']) => void) => (MenuEntry | false)[];
  /** Whether cells can be edited, which makes a click the first half of a double one. */
  edits?: boolean;
  slots?: { [Name in SlotName]?: ReactNode };

  /** Returns whether it took the key. Later features are asked first, and the grid last. */
  onKey?: (event: KeyboardEvent, cell: HTMLElement, grid: GridHandle<Row>) => boolean;
  /** Enter or a click on a row, and not on a control in it. */
  onOpenRow?: (item: RecordItem<Row>, event: MouseEvent | KeyboardEvent, cell: HTMLElement) => void;
  /** The same, but also where cells are edited. It comes first, and may prevent the default to keep the row shut. */
  onRowClick?: (item: RecordItem<Row>, event: MouseEvent | KeyboardEvent) => void;
  onDoubleClick?: (position: CellPosition, cell: HTMLElement) => void;
  onActiveRowChange?: (item: RecordItem<Row> | undefined) => void;
  onPaste?: (data: DataTransfer) => void;
  /** The selected cells have been copied, and are to go. */
  onCut?: () => void;
}

type Attributes = HTMLAttributes<HTMLElement> & { [Name in `data-${string}`]?: string | undefined };

export interface RowDecoration<Row> {
  /** All that the rest depends on, beside the record. The row is drawn again only when one of them changes. */
  inputs: readonly unknown[];
  /** Shown and copied in place of the stored row. */
  row?: Row | undefined;
  /** Shown and copied in place of a cell's value. */
  textOf?: (column: Column<Row>) => string | undefined;
  attributes?: Attributes;
  /** What its control column holds. `name` is the row's name for a screen reader. */
  control?: (name: string, index: number) => ReactNode;
  cell?: ((column: Column<Row>, content: ReactNode, isActive: boolean) => DecoratedCell) | undefined;
  /** For a group's line, what each of its cells holds. */
  contentOf?: (column: MountedColumn<Row>, index: number) => ReactNode;
  /** The open panel below the row. */
  detail?: ((row: Row) => ReactNode) | undefined;
}

export interface DecoratedCell {
  content: ReactNode;
  attributes?: Attributes;
}

export interface ColumnPopup {
  label: Parameters<Translate>[0];
  icon: IconName;
  isOffered: (column: Column<unknown>) => boolean;
  Popup: ComponentType<Anchored & { column: Column<unknown> }>;
}

/** A grid as it is in one render. */
export interface GridHandle<Row> {
  element: HTMLTableElement;
  columns: readonly GridColumn<Row>[];
  mounted: MountedRows<Row>;
  focus: GridFocus;
  range: RangeState;
}

type SlotName =
  | 'toolbarStart'
  | 'toolbarTools'
  | 'toolbarEnd'
  | 'toolbarCover'
  | 'bulkActions'
  | 'aboveGrid'
  | 'belowGrid';

export const FeaturesContext = createContext<unknown>([]);

export function useFeatures<Row>(): readonly Feature<Row>[] {
  // The table provides the features that were made for its own rows.
  return useContext(FeaturesContext) as readonly Feature<Row>[];
}

/** What the features put at one place of the table. */
export function Slot({ name }: { name: SlotName }) {
  return useFeatures().map(({ slots }, at) => <Fragment key={at}>{slots?.[name]}</Fragment>);
}
