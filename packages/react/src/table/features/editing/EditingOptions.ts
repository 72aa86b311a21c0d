import type { ChangeSet, Column } from '@colonnade/columns';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { EditorRenderers } from '../../../values/cells/EditorProps';
import type { TableState } from '../../state/store';

/** A table's options for editing. */
export interface EditingOptions<Row, C extends Column<Row> = Column<Row>> {
  /**
   * Makes cells editable, and stores the changes. If it throws or rejects, every draft is kept, and the issues of a
   * `SaveError` go on their cells.
   */
  onSave?: (changes: ChangeSet<NoInfer<Row>>) => unknown;
  /** Saves each edit at once. By default edits wait behind Save and Discard. */
  autoSave?: boolean;
  /** Which cells can be edited, among the columns that are not `readOnly`. By default all. */
  editable?: (row: NoInfer<Row>, columnId: NoInfer<C>['id']) => boolean;
  /** Offers "Add row", and makes the row to start from. */
  newRow?: () => Partial<NoInfer<Row>>;
  /** Which rows can be deleted. By default none. */
  deletable?: boolean | ((row: NoInfer<Row>) => boolean);
  /** A Standard Schema (Zod, Valibot and others) that each changed row must pass as a whole. */
  schema?: StandardSchemaV1;
  /** Custom editors, by column id. */
  editors?: NoInfer<EditorRenderers<Row, C>>;
  /** Called when there come to be unsaved changes, and when there are none again. */
  onDirtyChange?: (isDirty: boolean) => void;
}

export type EditedTable<Row> = TableState<Row, EditingOptions<Row>>;
