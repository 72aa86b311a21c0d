import type { ReactNode } from 'react';
import type { RowSelection } from '../selection/RowSelection';

/** What the actions of rows and of selections share. `Target` is what they act on. */
export interface Action<Target> {
  /** The text of its menu item or button. */
  label: string;
  /** Shown before the label. */
  icon?: ReactNode;
  /** Leaves it out. */
  hidden?: boolean | ((target: Target) => boolean);
  /** Shows it, but does not let it be chosen. */
  disabled?: boolean | ((target: Target) => boolean);
  /** Shows it in the danger colour, and asks before it runs. */
  destructive?: boolean;
  /** Whether to ask before it runs, or the text to ask with. By default only a destructive action asks. */
  confirm?: boolean | string | ((target: Target) => string);
}

/** A row's action that runs a function. */
interface RowHandler<Row> extends Action<Row> {
  /** Gets the row as it is now. A promise shows as pending; a throw or a rejection is shown, with Retry. */
  onSelect: (row: Row) => unknown;
  /** An action has `onSelect` or `href`, never both. */
  href?: never;
}

/** A row's action that is a link. */
interface RowLinkAction<Row> extends Omit<Action<Row>, 'confirm' | 'destructive'> {
  /** Makes the item a link to this address. */
  href: (row: Row) => string;
  /** An action has `onSelect` or `href`, never both. */
  onSelect?: never;
  /** A link asks no question. */
  confirm?: never;
  /** A link destroys nothing. */
  destructive?: never;
}

/** An item of a row's menu: a handler or a link. */
export type RowAction<Row> = RowHandler<Row> | RowLinkAction<Row>;

/** What a bulk action acts on. */
export interface BulkTarget<Row> {
  /** Plain data, which a server can act on without the rows being fetched. */
  selection: RowSelection;
  /** How many rows are selected. `undefined` when all matching rows are, and their total is not known. */
  count: number | undefined;
  /** The selected rows in the table's order. */
  rows: () => Promise<Row[]>;
}

/** A button of the bar that shows while rows are selected. */
export interface BulkAction<Row> extends Action<BulkTarget<Row>> {
  /** When it succeeds the selection is cleared. A throw or a rejection is shown, with Retry, and the selection kept. */
  onSelect: (target: BulkTarget<Row>) => unknown;
}

/** The props that give a table its actions. */
export interface ActionOptions<Row> {
  /**
   * Gives each row a menu of these.
   *
   * Give each action its own label. A row whose actions are all hidden has no button. A link uses the provider's
   * `navigate`. A confirmation names the row by its first cell that has text, and opens with the focus on Cancel.
   *
   * - A handler that returns a promise shows a spinner on its row or button, and cannot be started again until it
   *   settles.
   * - A throw or a rejection is shown above the grid with its message, until it is retried or dismissed. Retry does not
   *   ask again.
   * - A handler gets the row as it is when it runs. If the row has left `rows`, or the action has become hidden or
   *   disabled, it does not run and the table says so. A source's row that is no longer loaded is passed as it was last
   *   seen.
   * - After a handler succeeds, a table with a `source` fetches its rows again. With `rows`, pass the new array
   *   yourself.
   * - If the focused row is deleted, the focus moves to the next.
   */
  rowActions?: readonly RowAction<Row>[];
  /**
   * What can be done with the selected rows. It makes rows selectable.
   *
   * One runs at a time. The first three have buttons. With more, or in a narrow bar, a menu lists them all. Retry acts
   * on the selection for which the action was chosen.
   */
  bulkActions?: readonly BulkAction<Row>[];
}

export const holdsFor = <Target>(flag: Action<Target>['hidden'], target: Target) =>
  typeof flag === 'function' ? flag(target) : !!flag;
