import { useTranslate } from '../../ui/provider/useTranslate';
import type { PartProps } from '../useDataTable';

/** Says why there are no rows, and offers the way out when the query is the reason. */
export function EmptyState<Row>({ table: { query, updateQuery, options, error } }: PartProps<Row>) {
  const translate = useTranslate();
  if (error) return <div>{translate('rowsNotLoaded')}</div>;
  const narrowed = options.rows?.length !== 0 && (query.search || query.filters);
  return (
    <>
      <div>{narrowed ? translate('noMatches') : (options.emptyText ?? translate('noRows'))}</div>
      {narrowed && (
        <button type="button" className="colonnade-button" onClick={() => updateQuery({ search: '', filters: [] })}>
          {translate('showAllRows')}
        </button>
      )}
    </>
  );
}
