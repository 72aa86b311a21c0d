import type { Column } from '@colonnade/columns';
import type { Query } from '@colonnade/query';
import { usableQuery } from '@colonnade/query/internal';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useEvent, useStable } from '../../../ui';
import { historyStep, watchAddress, writeSearch, type HistoryStep } from './address';
import { ownParams, readLinkQuery, writeLinkQuery } from './linkQuery';

/** What {@link useUrlQuery} takes. */
export interface UrlQueryOptions {
  /** Sets this table's parameters apart from another's: with `orders` they are `orders:q`, `orders:sort` and so on. */
  prefix?: string;
  /** The query that an address with no parameters stands for. */
  defaultQuery?: Query;
}

/** What {@link useUrlQuery} gives. Spread it onto `DataTable`. */
export interface UrlQuery {
  /** The search, filters, sort and page in the address. */
  query: Query;
  /** Puts a whole new query in the address. */
  onQueryChange: (query: Query) => void;
}

interface Latest {
  query: Query;
  /** Set while the browser refuses to write it: the page and parameters that it stands in for. */
  refused?: { path: string; text: string; step: HistoryStep };
}

const RETRY_MS = 1000;

/**
 * Keeps a table's search, filters, sort and page in the address, so that links, reloads and Back work.
 *
 * Columns and options may be written inline.
 *
 * - Each change adds a history entry. Typing in one field adds one in all, until focus leaves it. A page past the end
 *   is corrected in place.
 * - The hook owns `q`, `sort`, `offset`, `limit`, `<column id>.<op>`, `_where`, `_groupBy`, `_pivotBy` and
 *   `_totalKinds`, under its prefix. Other parameters keep their spelling. The hash and `history.state` are kept.
 * - When the browser refuses a write (Safari limits their rate), the query stays in force and is written a moment
 *   later.
 * - A server renders the default query, and the link applies after hydration. To render the linked page on the server,
 *   control `query` from your router.
 * - A router's own navigation is noticed at once in browsers with the Navigation API, and otherwise on the next render.
 *   The hook writes straight to `history`, so a router may not hear of its changes.
 */
export function useUrlQuery<Row>(columns: readonly Column<Row>[], options: UrlQueryOptions = {}): UrlQuery {
  const { prefix } = options;
  const givenDefault = useStable(options.defaultQuery);
  const defaultQuery = useMemo(() => usableQuery(columns, givenDefault ?? {}), [columns, givenDefault]);
  const own = useMemo(() => ownParams(columns, prefix), [columns, prefix]);
  const text = useSyncExternalStore(
    watchAddress,
    () => own.read(location.search),
    () => '',
  );

  const [latest, setLatest] = useState<Latest>();
  const refused = latest?.refused;
  if (refused && refused.text !== text) setLatest(undefined);
  const query = useStable(
    useMemo(() => {
      // The query as it was given, while the address agrees: a filter's editor gets back the very value that it sent.
      const holds = latest && (latest.refused || own.textOf(writeLinkQuery(latest.query, defaultQuery)) === text);
      return holds ? latest.query : readLinkQuery(columns, text, defaultQuery);
    }, [latest, own, columns, text, defaultQuery]),
  );

  const typing = useRef<{ name: string; href: string }>(undefined);
  const write = useEvent((next: Query, step: HistoryStep) => {
    const current = own.read(location.search);
    const wanted = own.textOf(writeLinkQuery(next, defaultQuery));
    if (wanted === current) return setLatest({ query: next });
    const isStillTyping = typing.current?.href === location.href && typing.current.name === step.typed;
    const method = isStillTyping || step.isCorrection ? 'replaceState' : 'pushState';
    if (!writeSearch(own.replace(location.search, wanted), method))
      return setLatest({ query: next, refused: { path: location.pathname, text: current, step } });
    typing.current = step.typed === undefined ? undefined : { name: step.typed, href: location.href };
    return setLatest({ query: next });
  });

  useEffect(() => {
    if (!latest?.refused) return undefined;
    const { path, step } = latest.refused;
    const retry = () => (path === location.pathname ? write(latest.query, step) : setLatest(undefined));
    const timer = setTimeout(retry, RETRY_MS);
    return () => clearTimeout(timer);
  }, [latest, write]);

  useEffect(() => {
    const endTyping = () => (typing.current = undefined);
    const onTraverse = () => {
      endTyping();
      setLatest(undefined);
    };
    window.addEventListener('focusout', endTyping);
    window.addEventListener('popstate', onTraverse);
    return () => {
      window.removeEventListener('focusout', endTyping);
      window.removeEventListener('popstate', onTraverse);
    };
  }, []);

  return { query, onQueryChange: useEvent((next: Query) => write(next, historyStep(query, next))) };
}
