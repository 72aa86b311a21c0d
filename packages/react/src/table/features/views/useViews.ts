import { decodeQuery, encodeQuery, type Query } from '@colonnade/query';
import { sameLayout } from '../../state/layoutChanges';
import { useMemory, type View } from '../../state/storage';
import type { TableRows } from '../../useDataTable';

/** Every part is named, so that a view with no search clears the one in force. */
const viewParts = ({ search, filters, sort, limit }: Query): Query => ({ search, filters, sort, limit });

/** A table's named views, and what can be done with them. */
export function useViews<Row>(table: TableRows<Row>) {
  const { columns, layout } = table;
  const { memory, store } = useMemory(table.options.storageKey);
  const query = encodeQuery(viewParts(table.query)).toString();

  const queryOf = (text: string) => viewParts(decodeQuery(columns, text));
  const meaning = (text: string) => encodeQuery(queryOf(text)).toString().split('&').toSorted().join('&');
  const change = (make: (views: readonly View[]) => readonly View[]) =>
    store?.change((stored) => ({ ...stored, views: make(stored.views) }));

  /** Replaces the view of that name, or else adds one. */
  const put = (view: View, place = Infinity) =>
    change((views) => {
      const at = views.findIndex(({ name }) => name === view.name);
      return at < 0 ? views.toSpliced(place, 0, view) : views.with(at, view);
    });

  return {
    views: memory.views,
    isUnsaved: memory.isUnsaved,
    put,
    isInForce: (view: View) => meaning(view.query) === meaning(query) && sameLayout(columns, view.layout, layout),
    save: (name: string) => put({ name, query, layout }),
    remove: (name: string) => change((views) => views.filter((view) => view.name !== name)),
    rename: (from: string, to: string) =>
      change((views) =>
        views.some(({ name }) => name === to)
          ? views
          : views.map((view) => (view.name === from ? { ...view, name: to } : view)),
      ),
    apply: (view: View) => {
      table.setLayout(view.layout);
      table.updateQuery(queryOf(view.query));
    },
  };
}
