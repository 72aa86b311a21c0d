import { decodeQuery, encodeQuery, type Query } from '@colonnade/query';
import { criteriaOf, NO_CRITERIA, sameQuery } from '@colonnade/query/internal';
import { sameLayout } from './sameLayout';
import { useStorage, type View } from '../../state/storage';
import type { TableState } from '../../state/store';

/** Every part is named, so that a view with no search clears the one in force. */
const viewParts = (query: Query): Query => ({ ...NO_CRITERIA, ...criteriaOf(query), limit: query.limit });

/** A table's named views, and what can be done with them. */
export function useViews<Row>(table: TableState<Row>) {
  const { columns, layout } = table;
  const { stored, storage } = useStorage(table.options.storageKey);
  const query = encodeQuery(viewParts(table.query)).toString();

  const queryOf = (text: string) => viewParts(decodeQuery(columns, text));
  const change = (make: (views: readonly View[]) => readonly View[]) =>
    storage?.change((last) => ({ ...last, views: make(last.views) }));

  /** Replaces the view of that name, or else adds one. */
  const put = (view: View, place = Infinity) =>
    change((views) => {
      const at = views.findIndex(({ name }) => name === view.name);
      return at < 0 ? views.toSpliced(place, 0, view) : views.with(at, view);
    });

  return {
    views: stored.views,
    isUnsaved: stored.isUnsaved,
    put,
    isInForce: (view: View) =>
      sameQuery(queryOf(view.query), queryOf(query)) && sameLayout(columns, view.layout, layout),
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
