import { classNames, NO_FORM, PageButtons, useColonnade, useTranslate } from '../../ui';
import { connect, type TableState } from '../state/store';

const PAGE_SIZES = [10, 25, 50, 100];

function select(table: TableState<unknown>, { className }: { className: string | undefined }) {
  const { result, page, targetPage, options, error, retry, updateQuery } = table;
  const { label, pageSizes, paging, source } = options;
  const rows = {
    total: result.lines ?? result.total,
    /** Set where the lines are not the rows. */
    records: result.lines === undefined ? undefined : result.total,
    counting: result.counting,
    hasSource: !!source,
    error,
    retry,
    askedOffset: source && (table.query.offset ?? 0),
  };
  return { ...rows, shown: page, targetPage, isPaged: paging !== 'scroll', label, pageSizes, className, updateQuery };
}

export const Pager = /* @__PURE__ */ connect(select, function Pager(props) {
  const { className, total, counting, shown, isPaged, updateQuery } = props;
  const ctx = useColonnade();
  const translate = useTranslate();
  // The summary describes the rows on show. The buttons go on from the page that was asked for, which may be loading.
  const { offset, size } = props.targetPage;
  const sizes = [...new Set([...(props.pageSizes ?? PAGE_SIZES), size])].toSorted((a, b) => a - b);
  const page = offset / size + 1;
  const pages = Math.max(page, Math.ceil(total / size));
  const hasMore = counting && total >= offset + size;

  function turnTo(to: number): void {
    updateQuery({ offset: (to - 1) * size });
    // It may be the page that has just failed, and then the query stays as it is.
    if (props.error && (to - 1) * size === props.askedOffset) props.retry?.();
  }

  function summary(): string {
    if (props.records !== undefined) return translate('rowCount', { count: props.records });
    const range = { from: shown.offset + 1, to: Math.min(total, shown.offset + shown.size), total };
    if (!counting)
      return isPaged && total > shown.size ? translate('rowRange', range) : translate('rowCount', { count: total });
    if (total <= shown.offset) return props.error ? '' : translate('loading');
    if (isPaged) return translate('rowRangeOpen', range);
    return props.hasSource ? translate('rowCountOpen', { count: total }) : translate('loading');
  }

  return (
    <div className={classNames('colonnade colonnade-pager', className)}>
      <output className="colonnade-pager-group">{summary()}</output>
      {isPaged && (total > sizes[0]! || hasMore || page > 1) && (
        <>
          <label className="colonnade-pager-group">
            <span className="colonnade-page-size">{translate('rowsPerPage')}</span>
            <select
              {...NO_FORM}
              className="colonnade-input"
              value={size}
              onChange={({ target }) => {
                const limit = Number(target.value);
                updateQuery({ limit, offset: Math.floor(offset / limit) * limit });
              }}
            >
              {sizes.map((choice) => (
                <option key={choice} value={choice}>
                  {choice.toLocaleString(ctx.locale)}
                </option>
              ))}
            </select>
          </label>
          <nav className="colonnade-pager-group" aria-label={translate('pages', { label: props.label })}>
            <PageButtons {...{ page, pages }} hasMore={counting ? hasMore : undefined} onPage={turnTo} />
          </nav>
        </>
      )}
    </div>
  );
});
