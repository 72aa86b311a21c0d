import type { RowSource, SourceOptions } from '@colonnade/query';
import { useMemo, useState } from 'react';
import { codeHook, Store, useBrowserLayoutEffect, useEvent, useStable, useStore } from '../../../ui';
import { NOTHING_LOADED, type Ask, type RowAccess, type RowsWanted } from './RowResult';
import type { Loaded, SourceLoader } from './SourceLoader';

const loadCode = () => import('./sourceCode');
const useCode = /* @__PURE__ */ codeHook(loadCode);
const NO_LOADER = /* @__PURE__ */ new Store(NOTHING_LOADED);

/** The loader of a table's source, once its code has come, and what it has loaded. */
export function useSourceLoader<Row>(hasSource: boolean) {
  const { code, retry: retryCode } = useCode(hasSource);
  const [loader, setLoader] = useState<SourceLoader<Row>>();
  if (code && !loader) setLoader(new code.SourceLoader());
  return { loader, loaded: useStore<Loaded<Row>>(loader ?? NO_LOADER), retryCode };
}

/** A table's rows from its `source`, if it has one. */
export function useSourceRows<Row>(
  { loader, loaded }: ReturnType<typeof useSourceLoader<Row>>,
  { source, sourceKey, columns }: { source?: RowSource<Row>; sourceKey?: unknown; columns?: SourceOptions['columns'] },
  { criteria, page, totals, ctx: { locale, timeZone, messages } }: RowsWanted<Row>,
  /** Whether another loader fetches the rows. */
  isIdle: boolean,
) {
  const hasSource = !!source;
  const origin = useStable([hasSource, sourceKey, source?.key]);
  const [refreshes, setRefreshes] = useState(0);
  const refresh = useEvent(() => setRefreshes((count) => count + Number(hasSource)));
  const askLatest: Ask<Row> = useEvent(async (query, signal) => {
    const reply = await (await loadCode()).askSource(source!, query, { signal, locale, timeZone, messages, columns });
    if (isIdle) loader?.note(reply);
    return reply;
  });
  const access = useMemo((): RowAccess<Row> => {
    const ask: Ask<Row> = (query, signal) => askLatest(query, signal);
    return {
      revision: [origin, refreshes, locale, timeZone],
      origin,
      ask,
      async *batches(...asked) {
        yield* (await loadCode()).sourceBatches(ask, ...asked);
      },
    };
  }, [askLatest, origin, refreshes, locale, timeZone]);

  const request = useStable({ ask: access.ask, origin, criteria, page, totals });
  const isOn = hasSource && !isIdle;
  useBrowserLayoutEffect(() => (isOn ? () => loader?.stop() : undefined), [loader, isOn]);
  useBrowserLayoutEffect(() => {
    if (isOn) loader?.show(request);
  }, [loader, isOn, request]);

  const isCurrent = loaded.request === request && !isIdle;
  const result = useMemo(
    () => (isCurrent ? loaded.result : { ...loaded.result, busy: true }),
    [isCurrent, loaded.result],
  );
  return { access, result, isCurrent, refresh, page: loaded.page, error: isCurrent ? loaded.error : undefined };
}
