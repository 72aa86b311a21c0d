import type { Column } from '@colonnade/columns';
import { decodeQuery, encodeQuery, type Query } from '@colonnade/query';
import { usableQuery } from '@colonnade/query/internal';

/*
 * A link holds only the parts that differ from the default. The search and filters count as one part, since a filter
 * has no empty form to say that it is cleared, and `q=` can say it for them all.
 */
const PARTS: readonly { name: string; cleared: string; of: (query: Query) => Query }[] = [
  { name: 'q', cleared: '', of: ({ search, filters }) => ({ search, filters }) },
  { name: 'sort', cleared: '', of: ({ sort }) => ({ sort }) },
  { name: 'offset', cleared: '0', of: ({ offset }) => ({ offset }) },
  { name: 'limit', cleared: '', of: ({ limit }) => ({ limit: limit || undefined }) },
];

const inAnyOrder = (params: URLSearchParams) => String(params).split('&').toSorted().join('&');

export function writeLinkQuery(query: Query, defaultQuery: Query): URLSearchParams {
  return new URLSearchParams(
    PARTS.flatMap(({ name, cleared, of }) => {
      const params = encodeQuery(of(query));
      if (inAnyOrder(params) === inAnyOrder(encodeQuery(of(defaultQuery)))) return [];
      return String(params) ? [...params] : [[name, cleared]];
    }),
  );
}

/** A part that the link leaves out, or of which nothing can be used, is the default's. */
export function readLinkQuery<Row>(columns: readonly Column<Row>[], text: string, defaultQuery: Query): Query {
  const params = new URLSearchParams(text);
  const linked = decodeQuery(columns, params);
  const query: Query = {};
  for (const { name, cleared, of } of PARTS) {
    const isGiven = params.get(name) === cleared || String(encodeQuery(of(linked))) !== '';
    Object.assign(query, of(isGiven ? linked : defaultQuery));
  }
  return usableQuery(columns, { ...query, offset: query.offset || undefined });
}
