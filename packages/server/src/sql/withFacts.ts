import type { Dialect, Facts } from '../dialects/Dialect';

const MOST_REMEMBERED = 1000;

// By a query's text, since sources are made per request and a query builder does not tell which database it is for.
// `null` marks a text that has had two answers, as when two databases differ. It is asked about each time.
const byDialect = new WeakMap<Dialect, Map<string, Facts | null>>();

const isSame = (known: Facts | null | undefined, { checks }: Facts) =>
  known?.checks.types === checks.types && known.checks.text === checks.text;

function remember(remembered: Map<string, Facts | null>, text: string, facts: Facts): void {
  const known = remembered.get(text);
  if (known === undefined && remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(text, known === undefined || isSame(known, facts) ? facts : null);
}

/**
 * Answers by what was learnt before, if that proves to be still true, and otherwise learns it and answers again.
 * `answer` says whether one of its own statements showed what it relied on to hold.
 */
export async function withFacts<Result>(
  dialect: Dialect,
  text: string,
  learn: () => Promise<Facts>,
  answer: (facts: Facts) => Promise<{ result: Result; isChecked: boolean }>,
): Promise<Result> {
  const remembered = byDialect.get(dialect) ?? byDialect.set(dialect, new Map()).get(dialect)!;
  const known = remembered.get(text);
  const [outcome] = known ? await Promise.allSettled([answer(known)]) : [];
  if (outcome?.status === 'fulfilled' && outcome.value.isChecked) return outcome.value.result;

  const facts = await learn().catch((error: unknown) => {
    if (dialect.meaningOf(error) === 'aborted') remembered.set(text, null);
    throw outcome?.status === 'rejected' ? outcome.reason : error;
  });
  remember(remembered, text, facts);
  if (!outcome || !isSame(known, facts)) return (await answer(facts)).result;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value.result;
}
