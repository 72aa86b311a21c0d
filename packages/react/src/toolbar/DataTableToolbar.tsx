import type { ReactNode } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { FileControls } from '../files/FileControls';
import { FilterBar } from '../filters/FilterBar';
import { LayoutControls } from '../layout/LayoutControls';
import { useSay } from '../messages/useSay';
import { BulkBar } from '../selection/BulkBar';
import { classNames } from '../theme/classNames';
import { SearchBox } from './SearchBox';

/** A table's search box, filters, column picker, import, export and bulk actions. Its children go near the end of the line. */
export function DataTableToolbar<Row>({ table, className, children }: PartProps<Row> & { children?: ReactNode }) {
  const say = useSay();
  return (
    <div className={classNames('colonnade colonnade-toolbar', className)}>
      <SearchBox
        label={say('searchTable', { label: table.options.label })}
        value={table.query.search ?? ''}
        onValueChange={(search) => table.updateQuery({ search })}
      />
      <FilterBar table={table} />
      <div className="colonnade-toolbar-end">
        {table.editing?.session.tools(!!table.options.newRow)}
        {children}
        <LayoutControls table={table} />
        {(table.options.exportable || table.options.onImport) && <FileControls table={table} />}
      </div>
      <BulkBar table={table} />
    </div>
  );
}
