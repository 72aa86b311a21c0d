import type { ReactNode } from 'react';
import { useTranslate } from '../ui/provider/useTranslate';
import { classNames } from '../ui/theme/classNames';
import { FileControls } from './features/files/FileControls';
import { FilterBar } from './features/filters/FilterBar';
import { SearchBox } from './features/filters/SearchBox';
import { BulkBar } from './features/selection/BulkBar';
import { LayoutControls } from './features/views/LayoutControls';
import type { PartProps } from './useDataTable';

/** A table's search box, filters, column picker, import, export and bulk actions. Its children go near the end of the line. */
export function DataTableToolbar<Row>({ table, className, children }: PartProps<Row> & { children?: ReactNode }) {
  const translate = useTranslate();
  return (
    <div className={classNames('colonnade colonnade-toolbar', className)}>
      <SearchBox
        label={translate('searchTable', { label: table.options.label })}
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
