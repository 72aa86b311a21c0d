import { ColonnadeProvider, DataTable, type DataTableProps } from 'colonnade';
import { applyChanges, type ChangeSet, type Column } from 'colonnade/columns';
import { useState } from 'react';

interface EditableTableProps<Row> extends Omit<DataTableProps<Row>, 'label' | 'columns' | 'rows' | 'rowId'> {
  columns: readonly Column<Row>[];
  initialRows: readonly Row[];
  rowId?: string | readonly string[];
  locale?: string;
  timeZone?: string;
}

/** A table that stores its own saves, once `onSave` has let them through. */
export function EditableTable<Row>({
  initialRows,
  rowId,
  locale,
  timeZone,
  onSave,
  ...props
}: EditableTableProps<Row>) {
  const [rows, setRows] = useState(initialRows);
  async function save(changes: ChangeSet<Row>) {
    await onSave?.(changes);
    setRows((last) => applyChanges(props.columns, last, changes, { rowId }));
  }
  return (
    <ColonnadeProvider locale={locale} timeZone={timeZone}>
      {/* The path is only known at run time here. */}
      <DataTable label="Invoices" {...props} rows={rows} rowId={rowId as never} onSave={save} />
    </ColonnadeProvider>
  );
}
