import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { classNames } from '../theme/classNames';
import { IconButton } from '../theme/IconButton';

const PAGE_SIZES = [10, 25, 50, 100];

/** A table's row count, page size and page buttons. Rows that fit the smallest page get the count alone. */
export function DataTablePager<Row>({ table, className }: PartProps<Row>) {
  const say = useSay();
  const { total, updateQuery, options, ctx, view } = table;
  const isPaged = options.paging !== 'scroll';
  const { offset, size } = table.page;
  const sizes = [...new Set([...(options.pageSizes ?? PAGE_SIZES), size])].toSorted((a, b) => a - b);
  const page = offset / size + 1;
  const pages = Math.max(1, Math.ceil(total / size));
  const goTo = (target: number) => ({
    disabled: target === page || target < 1 || target > pages,
    onClick: () => updateQuery({ offset: (target - 1) * size }),
  });

  function summary(): string {
    const range = { from: offset + 1, to: Math.min(total, offset + size), total };
    if (view.counting) return isPaged && total > offset ? say('rowRangeOpen', range) : say('loading');
    return isPaged && pages > 1 ? say('rowRange', range) : say('rowCount', { count: total });
  }

  return (
    <div className={classNames('colonnade colonnade-pager', className)}>
      <output className="colonnade-pager-group">{summary()}</output>
      {isPaged && total > sizes[0]! && (
        <>
          <label className="colonnade-pager-group">
            {say('rowsPerPage')}
            <select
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
          <nav className="colonnade-pager-group" aria-label={say('pages', { label: options.label })}>
            <IconButton icon="first" label={say('firstPage')} {...goTo(1)} />
            <IconButton icon="previous" label={say('previousPage')} {...goTo(page - 1)} />
            <span className="colonnade-page-number">{say('pageOf', { page, pages })}</span>
            <IconButton icon="next" label={say('nextPage')} {...goTo(page + 1)} />
            <IconButton icon="last" label={say('lastPage')} {...goTo(pages)} />
          </nav>
        </>
      )}
    </div>
  );
}
