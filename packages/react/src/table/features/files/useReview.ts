import { errorMessage } from '@colonnade/columns/internal';
import { convertRows, markOf, type ColumnMatch, type Conversion, type Sheet } from '@colonnade/files/internal';
import { useEffect, useState } from 'react';
import { useEvent } from '../../../ui';
import type { ImportSetup, Upload } from './useUpload';

const TYPING_PAUSE_MS = 200;

/** An upload's rows, checked. */
export interface Review<Row> extends Conversion<Row> {
  upload: Upload;
  doubts: readonly Doubt[];
  /** By line, the columns that have had a problem. A mended cell stays a field, so that it keeps the focus. */
  flagged: ReadonlyMap<number, ReadonlySet<string | null>>;
}

/** Checks an upload while `isOn`, and again after each mend. The last review stays on show meanwhile. */
export function useReview<Row>(setup: ImportSetup<Row>, upload: Upload | undefined, isOn: boolean) {
  const [last, setLast] = useState<Review<Row>>();
  const [switched, setSwitched] = useState<{ match: Upload['match']; doubts: readonly Doubt[] }>();
  const [failure, setFailure] = useState<{ upload: Upload; problem: string }>();
  const review = last?.upload.match === upload?.match ? last : undefined;
  const chosen = switched?.match === upload?.match ? switched?.doubts : undefined;
  const isFresh = !!review && review.upload === upload && (!chosen || chosen === review.doubts);

  const check = useEvent(async (wanted: Upload, signal: AbortSignal) => {
    try {
      const doubts = chosen ?? review?.doubts ?? (await findDoubts(setup, wanted.sheet, wanted.match, signal));
      const conversion = await convert(setup, wanted, doubts, signal);
      const flagged = new Map(review?.doubts === doubts ? review.flagged : []);
      const flag = (line: number, ids: (string | null)[]) =>
        flagged.set(line, new Set([...(flagged.get(line) ?? []), ...ids]));
      for (const { line, issues } of conversion.rejected)
        flag(
          line,
          issues.map(({ column }) => column),
        );
      for (const [line, texts] of wanted.mends)
        flag(
          line,
          [...texts.keys()].map((at) => wanted.match[at] ?? null),
        );
      if (!signal.aborted) setLast({ ...conversion, upload: wanted, doubts, flagged });
    } catch (error) {
      if (!signal.aborted) setFailure({ upload: wanted, problem: errorMessage(error) });
    }
  });

  const pause = review ? TYPING_PAUSE_MS : 0;
  useEffect(() => {
    if (!isOn || !upload || isFresh) return undefined;
    const checking = new AbortController();
    const timer = setTimeout(() => void check(upload, checking.signal), pause);
    return () => {
      clearTimeout(timer);
      checking.abort();
    };
    // oxlint-disable-next-line react/exhaustive-effect-dependencies -- another reading calls for another check
  }, [isOn, upload, chosen, isFresh, pause, check]);

  const doubts = chosen ?? review?.doubts ?? [];
  return {
    review,
    isFresh,
    doubts,
    problem: isOn && !isFresh && failure?.upload === upload ? failure?.problem : undefined,
    choose: (doubt: Doubt, reading: Reading) => {
      const next = doubts.map((each) => (each === doubt ? { ...each, chosen: reading } : each));
      if (upload) setSwitched({ match: upload.match, doubts: next });
    },
  };
}

function convert<Row>(
  { columns, options }: ImportSetup<Row>,
  { sheet, match, mends }: Upload,
  doubts: readonly Doubt[],
  signal: AbortSignal,
) {
  const readingsOf = (id: string) => doubts.filter(({ column }) => column === id).map(({ chosen }) => chosen);
  const readings = Object.fromEntries(doubts.map(({ column }) => [column, readingsOf(column)]));
  const byId = (texts: ReadonlyMap<number, string>) =>
    new Map([...texts].flatMap(([at, text]) => (typeof match[at] === 'string' ? [[match[at], text] as const] : [])));
  const corrections = new Map([...mends].map(([line, texts]) => [line, byId(texts)]));
  return convertRows(columns, sheet, match, { ...options, readings, corrections, signal });
}

type Ambiguity = Conversion<unknown>['ambiguous'][number];
export type Reading = Ambiguity['readings'][number];

/** A column whose texts can be read in two ways, and the way that is in use. */
export interface Doubt extends Ambiguity {
  chosen: Reading;
}

/** The columns that their own cells do not settle. Each starts as the user's locale would read it. */
async function findDoubts<Row>(
  { columns, options }: ImportSetup<Row>,
  sheet: Sheet,
  match: ColumnMatch,
  signal: AbortSignal,
): Promise<Doubt[]> {
  const parsedOnly = columns.map((column) => ({ ...column, validate: undefined, schema: undefined }));
  // Given a locale, a conversion settles these without a word.
  const { ambiguous } = await convertRows(parsedOnly, sheet, match, { ...options, locale: undefined, signal });
  const parts = new Intl.DateTimeFormat(options.locale).formatToParts(0).map(({ type }) => type);
  const usual: Reading[] = [
    parts.indexOf('day') < parts.indexOf('month') ? 'dayFirst' : 'monthFirst',
    markOf(options.locale),
    'percentage',
  ];
  return ambiguous.map((each) => ({ ...each, chosen: each.readings.find((it) => usual.includes(it))! }));
}
