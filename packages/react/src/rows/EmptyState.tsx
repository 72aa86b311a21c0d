import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';

/** Says why there are no rows, and offers the way out when the query is the reason. */
export function EmptyState<Row>({ table: { query, updateQuery, options, error } }: PartProps<Row>) {
  const say = useSay();
  if (error) return <div>{say('rowsNotLoaded')}</div>;
  const narrowed = options.rows?.length !== 0 && (query.search || query.filters);
  return (
    <>
      <div>{narrowed ? say('noMatches') : (options.emptyText ?? say('noRows'))}</div>
      {narrowed && (
        <button type="button" className="colonnade-button" onClick={() => updateQuery({ search: '', filters: [] })}>
          {say('showAllRows')}
        </button>
      )}
    </>
  );
}
