import type { Column } from '@colonnade/columns';
import { decodeQuery, encodeQuery, type Query } from '@colonnade/query';
import { conditionsOf, isOp, sameQuery, usableQuery } from '@colonnade/query/internal';

/*
 * A link holds only the parts that differ from the default. The search and filters count as one part, since a filter
 * has no empty form to say that it is cleared, and `q=` can say it for them all.
 */
const PARTS: readonly { name: string; cleared: string; of: (query: Query) => Query }[] = [
  { name: 'q', cleared: '', of: conditionsOf },
  { name: 'sort', cleared: '', of: ({ sort }) => ({ sort }) },
  { name: '_groupBy', cleared: '', of: ({ groupBy }) => ({ groupBy }) },
  { name: '_pivotBy', cleared: '', of: ({ pivotBy }) => ({ pivotBy }) },
  { name: '_totalKinds', cleared: '', of: ({ totalKinds }) => ({ totalKinds }) },
  { name: 'offset', cleared: '0', of: ({ offset }) => ({ offset }) },
  { name: 'limit', cleared: '', of: ({ limit }) => ({ limit: limit || undefined }) },
];

export function writeLinkQuery(query: Query, defaultQuery: Query): URLSearchParams {
  return new URLSearchParams(
    PARTS.flatMap(({ name, cleared, of }) => {
      const params = encodeQuery(of(query));
      if (sameQuery(of(query), of(defaultQuery))) return [];
      return String(params) ? [...params] : [[name, cleared]];
    }),
  );
}

/** A part that the link leaves out, or of which nothing can be used, is the default's. */
export function readLinkQuery<Row>(columns: readonly Column<Row>[], text: string, defaultQuery: Query): Query {
  const params = new URLSearchParams(text);
  // A sort by size is read only beside groups, which may be the default's.
  const linked = decodeQuery(columns, `${text}&${encodeQuery({ groupBy: defaultQuery.groupBy })}`);
  const query: Query = {};
  for (const { name, cleared, of } of PARTS) {
    const isGiven = params.get(name) === cleared || String(encodeQuery(of(linked))) !== '';
    Object.assign(query, of(isGiven ? linked : defaultQuery));
  }
  return usableQuery(columns, { ...query, offset: query.offset || undefined });
}

/** Tells one table's parameters from the rest of an address. Its own are given as text, without the prefix. */
export function ownParams(columns: readonly { id: string }[], prefix: string | undefined) {
  // Not a dot, or the prefix `supplier` and the column `name` would clash with another table's `supplier.name`.
  const start = prefix ? `${prefix}:` : '';

  function isKnown(name: string): boolean {
    const [, id, op = ''] = /^(.*)\.(\w+)$/s.exec(name) ?? [];
    return (
      name === '_where' ||
      PARTS.some((part) => part.name === name) ||
      (isOp(op) && columns.some((column) => column.id === id))
    );
  }
  const isOwn = ([name]: [string, string]) => name.startsWith(start) && isKnown(name.slice(start.length));

  return {
    /** Leaves out whatever this table could not read back. */
    textOf: (params: URLSearchParams) => String(new URLSearchParams([...params].filter(([name]) => isKnown(name)))),

    read(search: string): string {
      const own = [...new URLSearchParams(search)].filter(isOwn);
      return String(new URLSearchParams(own.map(([name, value]) => [name.slice(start.length), value])));
    },

    /** The others are never decoded and encoded again: `?flag` and `%20` must stay as they are spelt. */
    replace(search: string, text: string): string {
      const parts = search ? search.slice(1).split('&') : [];
      const others = parts.filter((part) => ![...new URLSearchParams(`&${part}`)].some(isOwn));
      const own = new URLSearchParams([...new URLSearchParams(text)].map(([name, value]) => [start + name, value]));
      const readable = String(own).replace(/%2C|%3A/g, decodeURIComponent);
      const all = [...others, ...(readable ? [readable] : [])].join('&');
      return all && `?${all}`;
    },
  };
}
