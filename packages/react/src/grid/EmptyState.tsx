import type { MouseEvent } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';

/** Says why there are no rows, and offers the way out when the query is the reason. */
export function EmptyState<Row>({
  table: { query, updateQuery, options },
  width,
}: PartProps<Row> & { width: number | undefined }) {
  const say = useSay();
  const narrowed = options.rows.length > 0 && (query.search || query.filters);

  function showAll(event: MouseEvent<HTMLElement>) {
    event.currentTarget.closest('table')?.focus();
    updateQuery({ search: '', filters: [] });
  }

  return (
    <tr className="colonnade-notice-row" role="row" style={{ width }}>
      <td className="colonnade-notice" role="gridcell">
        <div>{narrowed ? say('noMatches') : (options.emptyText ?? say('noRows'))}</div>
        {narrowed && (
          <button type="button" className="colonnade-button" onClick={showAll}>
            {say('showAllRows')}
          </button>
        )}
      </td>
    </tr>
  );
}
