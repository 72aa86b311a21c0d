import type { Column, EnumOption } from '@colonnade/columns';
import { askRecords, choicesIn, sameData, searchFor, type Filter, type Reference } from '@colonnade/columns/internal';
import { displayText } from '@colonnade/formatters/internal';
import { useEffect, useMemo, useState } from 'react';
import { useColonnade, useEvent, useStable } from '../../ui';
import { rememberRecords } from '../cells/fetchLabels';

const PAGE = 50;
/** Long enough for the next key of a word. */
const TYPING_MS = 150;

/** How a list stands whose options come from a source. */
export interface Remote {
  /** Whether the options still answer an earlier text. */
  isStale: boolean;
  isLoading: boolean;
  failure: { error: unknown } | undefined;
  /** How many match in all, if that is known. */
  total: number | undefined;
  hasMore: boolean;
  /** Asks for the next page, or again for the one that failed. */
  loadMore: () => void;
}

/** A column's `where` for a row. One that cannot be worked out, as on an empty new row, leaves nothing to choose. */
export function whereOf<Row>({ where, type }: Column<Row>, row: Row | undefined): readonly Filter[] {
  try {
    return (row !== undefined && where?.(row)) || [];
  } catch {
    return [{ id: type.reference!.keyPath, op: 'empty' }];
  }
}

/** A record's key, in its own type, for an option's code. */
export function keyFor({ recordFor, keyOf }: Reference, code: unknown): unknown {
  const record = recordFor(code);
  return record ? keyOf(record) : code;
}

/** Records that share a label show their keys too. */
function toOptions({ keyOf, labelOf }: Reference, records: readonly object[]): EnumOption[] {
  const options = records.map((record): EnumOption => ({ value: displayText(keyOf(record)), label: labelOf(record) }));
  const firsts = new Map<string, EnumOption>();
  for (const option of options) {
    const first = firsts.get(option.label) ?? firsts.set(option.label, option).get(option.label)!;
    if (first !== option) for (const twin of [first, option]) twin.description = String(twin.value);
  }
  return options;
}

const distinct = ({ keyOf }: Reference, records: readonly object[]) => [
  ...new Map(records.map((each) => [displayText(keyOf(each)), each])).values(),
];

interface Loaded {
  question: { search: string };
  records: readonly object[];
  /** The first record of the last page, and where the next page starts. */
  first?: object | undefined;
  offset?: number | undefined;
  total?: number | undefined;
  next?: string | null | undefined;
  hasMore: boolean;
  failure?: { error: unknown };
}

/** The options of a reference. From an array they are all there, and from a source they are the matches so far. */
export function useRecordOptions(
  reference: Reference,
  filters: readonly Filter[],
  text: string,
): { options: readonly EnumOption[]; remote?: Remote } {
  const ctx = useColonnade();
  const { to } = reference;
  const where = useStable(filters);
  const search = typeof to === 'function' ? searchFor(reference, text) : '';
  const question = useMemo(() => ({ search, where, ctx }), [search, where, ctx]);
  const [loaded, setLoaded] = useState<Loaded>();
  const [wantedAfter, setWantedAfter] = useState<Loaded>();
  const current = loaded?.question === question ? loaded : undefined;
  const isLoading = typeof to === 'function' && (!current || wantedAfter === current);

  const load = useEvent(async (signal: AbortSignal): Promise<Loaded> => {
    const { records = [], offset = 0, next: after } = current ?? {};
    const { labelPath: id } = reference;
    const query = { search, filters: where, sort: id ? [{ id }] : [], offset, limit: PAGE, partial: true };
    const ask = (more: object) => askRecords(reference, { ...query, ...more }, { ...ctx, signal });
    try {
      const { rows, total = current?.total, next } = await ask(after ? { after } : {});
      const mayGoOn = next !== null && (!!next || offset + rows.length < (total ?? Infinity));
      // The label that was typed may lie beyond the first page, behind all the others that hold it.
      const needsBest = id && search && offset === 0 && mayGoOn && (rows.length >= PAGE || total !== undefined);
      const best = needsBest ? (await ask({ filters: [...where, { id, op: 'startsWith', value: search }] })).rows : [];
      rememberRecords(reference, [...best, ...rows]);
      const all = distinct(reference, [...records, ...best, ...rows]);
      // A source that does not page gives the same again.
      const hasMore = mayGoOn && rows.length > 0 && (offset === 0 || !sameData(rows[0], current?.first));
      return { question, records: all, first: rows[0], offset: offset + rows.length, total, next, hasMore };
    } catch (error) {
      return { ...current, question, records, hasMore: true, failure: { error } };
    }
  });
  useEffect(() => {
    if (!isLoading) return undefined;
    const running = new AbortController();
    const start = () => void load(running.signal).then((next) => running.signal.aborted || setLoaded(next));
    const timer = setTimeout(start, question.search && !current ? TYPING_MS : 0);
    return () => {
      clearTimeout(timer);
      running.abort();
    };
  }, [isLoading, question, current, load]);

  const records = typeof to === 'function' ? loaded?.records : undefined;
  const options = useMemo(
    () => toOptions(reference, typeof to === 'function' ? (records ?? []) : choicesIn(to, where, ctx)),
    [reference, to, records, where, ctx],
  );
  if (typeof to !== 'function') return { options };
  const { total, hasMore = false, failure } = current ?? {};
  const loadMore = () => hasMore && setWantedAfter(current);
  return {
    options,
    remote: { isStale: !current, isLoading, failure: isLoading ? undefined : failure, total, hasMore, loadMore },
  };
}
