import type { RowSource, SourceOptions } from '@colonnade/query';
import { useMemo, useState } from 'react';
import { useBrowserLayoutEffect, useEvent, useHydrated, useStable, useStore } from '../../../ui';
import { askSource } from './askSource';
import type { Ask, RowAccess, RowsWanted } from './RowResult';
import type { SourceLoader } from './SourceLoader';

/** A table's rows from its `source`, if it has one. */
export function useSourceRows<Row>(
  loader: SourceLoader<Row>,
  { source, sourceKey, columns }: { source?: RowSource<Row>; sourceKey?: unknown; columns?: SourceOptions['columns'] },
  { criteria, page, totals, ctx: { locale, timeZone, messages } }: RowsWanted<Row>,
  /** Whether another loader fetches the rows. */
  isIdle: boolean,
) {
  const loaded = useStore(loader);
  const hasSource = !!source;
  const origin = useStable([hasSource, sourceKey, source?.key]);
  const [refreshes, setRefreshes] = useState(0);
  const refresh = useEvent(() => setRefreshes((count) => count + Number(hasSource)));
  const askLatest: Ask<Row> = useEvent(async (query, signal) => {
    const reply = await askSource(source!, query, { signal, locale, timeZone, messages, columns });
    if (isIdle) loader.note(reply);
    return reply;
  });
  const access = useMemo((): RowAccess<Row> => {
    const ask: Ask<Row> = (query, signal) => askLatest(query, signal);
    return {
      revision: [origin, refreshes, locale, timeZone],
      origin,
      ask,
      async *batches(...asked) {
        yield* (await import('./sourceBatches')).sourceBatches(ask, ...asked);
      },
    };
  }, [askLatest, origin, refreshes, locale, timeZone]);

  const request = useStable({ ask: access.ask, origin, criteria, page, totals });
  // While hydrating, the locale is not yet the browser's.
  const isOn = useHydrated() && hasSource && !isIdle;
  useBrowserLayoutEffect(() => (isOn ? () => loader.stop() : undefined), [loader, isOn]);
  useBrowserLayoutEffect(() => {
    if (isOn) loader.show(request);
  }, [loader, isOn, request]);

  const isCurrent = loaded.request === request && !isIdle;
  const result = useMemo(
    () => (isCurrent ? loaded.result : { ...loaded.result, busy: true }),
    [isCurrent, loaded.result],
  );
  return { access, result, isCurrent, refresh, page: loaded.page, error: isCurrent ? loaded.error : undefined };
}
