import type { Query, RowSource } from '@colonnade/query';
import { conditionsOf } from '@colonnade/query/internal';
import { Button } from '../ui';
import { Modal } from '../ui/popups/Modal';
import { useTranslate } from '../ui/provider/laterTranslate';
import { DataTable } from './DataTable';
import type { OpenFigure } from './features/grouping/GroupingSession';
import { useTableState } from './state/store';
import type { DataTableOptions } from './useDataTable';

/** What the dialog's table asks, within the rows behind the figure. */
function within({ search, filters = [], ...behind }: Query, asked: Query): Query {
  return {
    ...asked,
    ...behind,
    search: [search, asked.search].filter(Boolean).join(' ') || undefined,
    filters: [...filters, ...(asked.filters ?? [])],
  };
}

/** The records behind one figure of a pivot, in a table of their own. */
export function RecordsDialog({ title, query, onClose }: OpenFigure & { onClose: () => void }) {
  const translate = useTranslate();
  const { columns, layout, options, ask } = useTableState<unknown, DataTableOptions<unknown>>();
  const { rowId, cells, headers, rowHref, rowDetail, exportable, onCellError } = options;
  const behind = conditionsOf(query);
  const source: RowSource<unknown> = (asked, { signal }) => ask(within(behind, asked), signal);
  return (
    <Modal
      title={title}
      className="colonnade-records-modal"
      onClose={onClose}
      footer={(close) => <Button onClick={close}>{translate('close')}</Button>}
    >
      <DataTable
        {...{ source, rowId, cells, headers, rowHref, rowDetail, exportable, onCellError }}
        columns={options.columns?.filter(({ id }) => columns.some((column) => column.id === id)) ?? columns}
        label={title}
        defaultLayout={layout}
        defaultQuery={{ limit: 10, sort: query.sort, totalKinds: query.totalKinds }}
      />
    </Modal>
  );
}
