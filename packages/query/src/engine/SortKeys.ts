import { compareKeys, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { rowSortKey } from '../rules/sortRule';
import { Distinct } from './Distinct';
import { firstRows } from './firstRows';
import { ARRAY_STEP, BATCH, inSteps, ROW_STEP, type Steps } from './Job';
import { firstPast, mergeRuns } from './mergeRuns';
import { Pile } from './Pile';
import { counting, gather, radixSort, sortWithKeys } from './radixSort';
import { rankTexts } from './rankTexts';
import { sortLevel } from './rowComparer';

// With fewer different texts, the whole order is ready about as soon as its first rows could be drawn.
const MANY_TEXTS = 5000;
// Past this, growing the table would stall the page, and few texts repeat anyway. A repeat that slips through just ties.
const MOST_LOOKED_UP = 250_000;
// If nearly all of so many are different, the column is one of names or numbers that hardly repeat.
const TEXTS_TRIED = 20_000;

type Level<Row> = RowsPlan<Row>['sort'][number];

/** The keys of some rows in one column. They can be sorted once, which overwrites the indexes. */
export class SortKeys<Row> {
  private readonly rows: readonly Row[];
  private readonly indexes: Uint32Array;
  private readonly level: Level<Row>;
  private readonly ctx: ResolvedContext;
  private readonly numbers: Pile;
  /** Each with its number in `distinct`. */
  private readonly texts: Pile;
  private readonly blanks: Pile;
  private readonly longKeys: Key[] = [];
  private readonly distinct = new Distinct();
  private readonly batch: string[] = [];
  private findsRepeats = true;

  constructor(rows: readonly Row[], indexes: Uint32Array, level: Level<Row>, ctx: ResolvedContext) {
    this.rows = rows;
    this.indexes = indexes;
    this.level = level;
    this.ctx = ctx;
    [this.numbers, this.texts, this.blanks] = [new Pile(indexes), new Pile(indexes), new Pile(indexes)];
  }

  /** The first `count` rows of the order, if they can be had well before the rest. */
  *first(count: number): Steps<Uint32Array | undefined> {
    const { rows, indexes, level, ctx, distinct } = this;
    yield* this.read(TEXTS_TRIED + ROW_STEP);
    if (this.numbers.size > 0 || !this.findsRepeats) return yield* firstRows(rows, indexes, [level], count, ctx);
    // Where texts repeat, the collator need see each only once.
    yield* this.read();
    if (this.numbers.size > 0 || distinct.texts.length < Math.max(MANY_TEXTS, count)) return undefined;
    const { keys, members } = this.texts;
    const best = yield* firstRows(distinct.texts, undefined, [sortLevel((text) => text, level.desc)], count, ctx);
    const isBest = new Uint8Array(distinct.texts.length);
    for (const id of best) isBest[id] = 1;
    const found: number[] = [];
    yield* inSteps(keys.length, ARRAY_STEP, (from, to) => {
      for (let at = from; at < to; at++) if (isBest[keys[at]!]) found.push(members[at]!);
    });
    return yield* firstRows(rows, Uint32Array.from(found), [level], count, ctx);
  }

  *sort(): Steps<Uint32Array> {
    yield* this.read();
    const { numbers, texts, longKeys, indexes } = this;
    const { desc } = this.level;
    const sign = desc ? -1 : 1;
    if (longKeys.length === 0) yield* radixSort(numbers.members, numbers.keys);
    else numbers.members.set(yield* gather(numbers.members, yield* longNumberOrder(numbers.keys, longKeys, sign)));

    if (texts.size > 0) {
      const ranks = yield* rankTexts(this.distinct.texts, this.ctx.locale);
      const { keys, members } = texts;
      yield* inSteps(keys.length, ARRAY_STEP, (from, to) => {
        for (let at = from; at < to; at++) keys[at] = sign * ranks[keys[at]!]!;
      });
      yield* radixSort(members, keys);
    }

    const piles = desc ? [texts, numbers, this.blanks] : [numbers, texts, this.blanks];
    if (piles.some(({ size }) => size === indexes.length)) return indexes;
    const sorted = new Uint32Array(indexes.length);
    let filled = 0;
    for (const { members, size } of piles) {
      sorted.set(members, filled);
      filled += size;
    }
    return sorted;
  }

  /** Reads on, until it has so many keys. */
  private *read(count = Infinity): Steps<void> {
    const [start, end] = [this.numbers.size + this.texts.size + this.blanks.size, Math.min(count, this.indexes.length)];
    yield* inSteps(end - start, ROW_STEP, (from, to) => {
      for (let at = start + from; at < start + to; at += BATCH) this.readBatch(at, Math.min(start + to, at + BATCH));
    });
  }

  private readBatch(from: number, to: number): void {
    const { rows, indexes, ctx, numbers, texts, batch } = this;
    const { column, desc } = this.level;
    const [sign, before] = [desc ? -1 : 1, texts.size];
    for (let at = from; at < to; at++) {
      const index = indexes[at]!;
      const key = rowSortKey(column, rows[index]!, ctx);
      // Adding 0 turns -0, whose bits sort apart, into 0.
      if (typeof key === 'number') numbers.add(index, sign * key + 0);
      else if (typeof key === 'string') {
        batch[texts.size - before] = key;
        texts.add(index);
      } else if (key === null) this.blanks.add(index);
      else {
        this.longKeys[numbers.size] = key;
        numbers.add(index, sign * key.near + 0);
      }
    }
    if (texts.size === before) return;
    const ids = texts.keys.subarray(before);
    const known = this.distinct.texts;
    this.findsRepeats &&= known.length < MOST_LOOKED_UP && (known.length < TEXTS_TRIED || known.length < before * 0.98);
    if (this.findsRepeats) this.distinct.number(batch, ids);
    else for (let at = 0; at < ids.length; at++) ids[at] = known.push(batch[at]!) - 1;
  }
}

/** The positions of numbers in order. Those that share one double go by all their digits. */
function* longNumberOrder(keys: Float64Array, longKeys: Key[], sign: number): Steps<Uint32Array> {
  const order = counting(keys.length);
  yield* sortWithKeys(order, keys);
  for (let from = 0, to, groups = 0; from < order.length; from = to) {
    const key = keys[from]!;
    to = keys[from + 1] === key ? firstPast(from, order.length, (at) => keys[at] !== key) : from + 1;
    const tied = order.subarray(from, to);
    if (tied.length > 1 && tied.some((at) => longKeys[at])) {
      const exact = (at: number) => longKeys[at] ?? sign * key;
      yield* mergeRuns(tied, Array.from(tied.keys()), (a, b) => sign * compareKeys(exact(a), exact(b), 'en'));
      yield;
    } else if (++groups % ROW_STEP === 0) yield;
  }
  return order;
}
