import type { ChangeSet, Column } from '@colonnade/columns';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { EditorRenderers } from '../../../values/cells/EditorProps';
import type { TableState } from '../../state/store';

/** A table's options for editing. */
export interface EditingOptions<Row, C extends Column<Row> = Column<Row>> {
  /**
   * Makes cells editable, and stores the changes. If it throws or rejects, every draft is kept, and the issues of a
   * `SaveError` go on their cells.
   *
   * The code for editing loads only for a table that has this prop. One save runs at a time. Edits made meanwhile wait
   * for the next, but a row that is being added or deleted is locked. After a save the table refetches a `source`, and
   * shows the saved values until the rows are replaced.
   *
   * A change to an id that two rows share is refused. If a column is removed, its drafts are not saved, and the user is
   * told. Saving waits for asynchronous rules.
   *
   * Numbers and dates are typed in the provider's locale and time zone. A time that the clocks skip is refused. A time
   * that they repeat is the first of the two, and the editor says which offset to add for the second.
   *
   * A saved value has the form that its field had: a number, a `bigint` or decimal text; ISO text, milliseconds, a
   * `Date` or a Temporal value. A blank field takes the form of its neighbours, and a date with a month name becomes
   * ISO text. Digits that the form cannot hold are refused, not rounded. A cleared cell saves `null`, also where it
   * held a list.
   *
   * A paste goes through each column's parser:
   *
   * - What was copied repeats across a block that holds it a whole number of times, so one value fills any block.
   * - A paste goes on into later pages, fetching their rows from a `source`. One that starts in a new row adds the rows
   *   it needs.
   * - A long paste is read in slices. What is typed meanwhile is kept, and Save, Discard and undo wait for the paste.
   * - Read-only cells that would have changed are named, and rows or columns that did not fit are counted.
   */
  onSave?: (changes: ChangeSet<NoInfer<Row>>) => unknown;
  /**
   * Saves each edit at once. By default edits wait behind Save and Discard.
   *
   * A new row is saved when it is left, and a delete asks first. Invalid input blocks only its own row.
   */
  autoSave?: boolean;
  /**
   * Which cells can be edited, among the columns that are not `readOnly`. By default all.
   *
   * A stored row's id, a `readOnly` column, and a computed column with no `setter` cannot be edited, and a cell says so
   * when someone tries. If `rowId` is a function, mark the fields that it reads `readOnly`.
   */
  editable?: (row: NoInfer<Row>, columnId: NoInfer<C>['id']) => boolean;
  /**
   * Offers "Add row", and makes the row to start from.
   *
   * New rows show at the top of the current page.
   */
  newRow?: () => Partial<NoInfer<Row>>;
  /** Which rows can be deleted. By default none. */
  deletable?: boolean | ((row: NoInfer<Row>) => boolean);
  /** A Standard Schema (Zod, Valibot and others) that each changed row must pass as a whole. */
  schema?: StandardSchemaV1;
  /** Custom editors, by column id. */
  editors?: NoInfer<EditorRenderers<Row, C>>;
  /**
   * Called when there come to be unsaved changes, and when there are none again.
   *
   * The table itself asks before a reload, a link to another page and, where the browser has the Navigation API, Back.
   * For navigation from your own code, connect this to your router's blocker.
   */
  onDirtyChange?: (isDirty: boolean) => void;
}

export type EditedTable<Row> = TableState<Row, EditingOptions<Row>>;
