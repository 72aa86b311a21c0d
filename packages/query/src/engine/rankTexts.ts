import { collator } from '@colonnade/columns/internal';
import { guessTextOrder } from './guessTextOrder';
import { inSteps, ROW_STEP, type Steps } from './steps';
import { mergeRuns } from './mergeRuns';

// The collator sorts so many sooner than their alphabet could be learnt.
export const FEW_TEXTS = 1500;

/** Each text's rank in the locale's order, from 1. Texts that the locale holds equal share a rank. */
export function* rankTexts(texts: readonly string[], locale: string): Steps<Uint32Array> {
  const { compare } = collator(locale);
  const compareIds = (a: number, b: number) => (texts[a] === texts[b] ? 0 : compare(texts[a]!, texts[b]!));
  const { order, needsCheck } =
    texts.length > FEW_TEXTS
      ? yield* guessTextOrder(texts, locale)
      : { order: Uint32Array.from(Array.from(texts.keys()).sort(compareIds)), needsCheck: undefined };

  // The collator settles what the guess could not. What is known of neighbours is kept for those that stay neighbours.
  const checkedAgainst = new Int32Array(texts.length).fill(-1);
  const isTied = new Uint8Array(texts.length);
  const runStarts = [0];
  yield* inSteps(texts.length, ROW_STEP, (from, to) => {
    for (let at = Math.max(1, from); at < to; at++) {
      const id = order[at]!;
      const found = needsCheck?.[at] === 0 ? -1 : compareIds(order[at - 1]!, id);
      checkedAgainst[id] = order[at - 1]!;
      isTied[id] = Number(found === 0);
      if (found > 0) runStarts.push(at);
    }
  });
  yield* mergeRuns(order, runStarts, compareIds);

  const ranks = new Uint32Array(texts.length);
  let rank = 1;
  yield* inSteps(texts.length, ROW_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const id = order[at]!;
      const before = at === 0 ? id : order[at - 1]!;
      if (checkedAgainst[id] === before ? !isTied[id] : compareIds(before, id) !== 0) rank++;
      ranks[id] = rank;
    }
  });
  return ranks;
}
