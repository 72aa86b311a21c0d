import type { Op } from '@colonnade/query';

const PLAIN_NAMES = new Set(['q', 'sort', 'offset', 'limit']);
const OPS = {
  eq: 0,
  ne: 0,
  contains: 0,
  startsWith: 0,
  in: 0,
  notIn: 0,
  between: 0,
  empty: 0,
  notEmpty: 0,
} satisfies Record<Op, 0>;

/** Tells one table's parameters from the rest of an address. Its own are given as text, without the prefix. */
export function ownParams(columns: readonly { id: string }[], prefix: string | undefined) {
  // Not a dot, or the prefix `supplier` and the column `name` would clash with another table's `supplier.name`.
  const start = prefix ? `${prefix}:` : '';

  function isKnown(name: string): boolean {
    const [, id, op = ''] = /^(.*)\.(\w+)$/s.exec(name) ?? [];
    return PLAIN_NAMES.has(name) || (Object.hasOwn(OPS, op) && columns.some((column) => column.id === id));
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
