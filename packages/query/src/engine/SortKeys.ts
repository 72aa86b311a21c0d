import type { ValueType } from '@colonnade/columns';
import { compareKeys, isBlankValue, type Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { RowsPlan } from '../planRows';
import { rowSortKey, sortKey } from '../rules/sortRule';
import { Distinct } from './Distinct';
import { firstRows } from './firstRows';
import { ARRAY_STEP, BATCH, inSteps, ROW_STEP, type Steps } from './steps';
import { firstPast, mergeRuns } from './mergeRuns';
import { NumberKeys } from './NumberKeys';
import { Pile } from './Pile';
import { counting, orderOfWords, sortWithKeys } from './radixSort';
import { rankTexts } from './rankTexts';
import { rawValue, sortsByValue } from './rawValue';

// Past this, growing the table would stall the page, and few texts repeat anyway. A repeat that slips through just ties.
const MOST_LOOKED_UP = 250_000;
// If nearly all of so many are different, the column is one of names or numbers that hardly repeat.
const TEXTS_TRIED = 20_000;

const [NUMBER, TEXT, BLANK] = [0, 1, 2];

type Level<Row> = RowsPlan<Row>['sort'][number];

/** The keys of some rows in one column, or with no `indexes` of all of them. They can be sorted once. */
export class SortKeys<Row> {
  private readonly rows: readonly Row[];
  private readonly indexes: Uint32Array | undefined;
  private readonly size: number;
  private readonly level: Level<Row>;
  private readonly ctx: ResolvedContext;
  private readonly numbers: Pile;
  private readonly texts: Pile;
  private readonly blanks: Pile;
  private readonly numberKeys: NumberKeys;
  private readonly longKeys: Key[] = [];
  /** Each text's number in `distinct`. */
  private textIds = new Int32Array();
  private readonly distinct = new Distinct();
  private readonly batch = { numbers: new Float64Array(BATCH), texts: [] as string[], kinds: new Uint8Array(BATCH) };
  private findsRepeats = true;

  constructor(rows: readonly Row[], indexes: Uint32Array | undefined, level: Level<Row>, ctx: ResolvedContext) {
    const size = (this.size = (indexes ?? rows).length);
    this.rows = rows;
    this.indexes = indexes;
    this.level = level;
    this.ctx = ctx;
    [this.numbers, this.texts, this.blanks] = [
      new Pile(indexes, size),
      new Pile(indexes, size),
      new Pile(indexes, size),
    ];
    this.numberKeys = new NumberKeys(size);
  }

  /**
   * The first `count` rows of the order, if they can be had well before the rest. Whole numbers, numbers that come in
   * order, and texts that repeat are all sorted about as soon as their first rows could be found and drawn.
   */
  *first(count: number): Steps<Uint32Array | undefined> {
    yield* this.read(TEXTS_TRIED + ROW_STEP);
    const isQuick = () => this.findsRepeats && this.numberKeys.areQuick;
    if (isQuick()) yield* this.read();
    return isQuick() ? undefined : yield* firstRows(this.rows, this.indexes, [this.level], count, this.ctx);
  }

  *sort(): Steps<Uint32Array> {
    yield* this.read();
    const { numberKeys, longKeys, blanks } = this;
    const { desc } = this.level;
    const numbers = yield* this.numbers.rowsAt(
      yield* longKeys.length === 0
        ? numberKeys.order()
        : longNumberOrder(numberKeys.asDoubles(), longKeys, desc ? -1 : 1),
    );
    const texts = yield* this.texts.rowsAt(yield* this.textOrder());
    const piles = [...(desc ? [texts, numbers] : [numbers, texts]), yield* blanks.rowsAt(counting(blanks.size))];
    const whole = piles.find(({ length }) => length === this.size);
    if (whole) return whole;
    const sorted = new Uint32Array(this.size);
    let filled = 0;
    for (const pile of piles) {
      sorted.set(pile, filled);
      filled += pile.length;
    }
    return sorted;
  }

  private *textOrder(): Steps<Uint32Array> {
    const ids = this.textIds.subarray(0, this.texts.size);
    if (ids.length === 0) return new Uint32Array();
    const ranks = yield* rankTexts(this.distinct.texts, this.ctx.locale);
    const { desc } = this.level;
    yield* inSteps(ids.length, ARRAY_STEP, (from, to) => {
      for (let at = from; at < to; at++) ids[at] = desc ? ranks.length - ranks[ids[at]!]! : ranks[ids[at]!]!;
    });
    return yield* orderOfWords(ids, 0, ranks.length);
  }

  /** Reads on, until it has so many keys. */
  private *read(count = Infinity): Steps<void> {
    const [start, end] = [this.numbers.size + this.texts.size + this.blanks.size, Math.min(count, this.size)];
    yield* inSteps(end - start, ROW_STEP, (from, to) => {
      for (let at = start + from; at < start + to; at += BATCH) this.readBatch(at, Math.min(start + to, at + BATCH));
    });
  }

  private readBatch(from: number, to: number): void {
    const { rows, indexes, ctx, numbers, texts, blanks, batch } = this;
    const { column, desc } = this.level;
    const [sign, isPlain, textsBefore] = [desc ? -1 : 1, sortsByValue(column.type), texts.size];
    let [numberCount, textCount] = [0, 0];
    for (let at = from; at < to; at++) {
      const row = rows[indexes ? indexes[at]! : at]!;
      const key = isPlain ? numberKey(column.type, rawValue(column, row), ctx) : rowSortKey(column, row, ctx);
      if (typeof key === 'string') {
        batch.texts[textCount++] = key;
        batch.kinds[at - from] = TEXT;
      } else if (key === null) batch.kinds[at - from] = BLANK;
      else {
        if (typeof key !== 'number') this.longKeys[numbers.size + numberCount] = key;
        // Adding 0 turns -0, whose bits sort apart, into 0.
        batch.numbers[numberCount++] = sign * (typeof key === 'number' ? key : key.near) + 0;
        batch.kinds[at - from] = NUMBER;
      }
    }
    const piles = [numbers, texts, blanks];
    if (Math.max(numberCount, textCount) === to - from) piles[batch.kinds[0]!]!.addRun(from, to);
    else for (let at = from; at < to; at++) piles[batch.kinds[at - from]!]!.addRun(at, at + 1);
    this.numberKeys.add(batch.numbers, numberCount);
    if (textCount > 0) this.numberTexts(textsBefore);
  }

  /** Gives the texts of a batch their ids. */
  private numberTexts(before: number): void {
    if (before === 0) this.textIds = new Int32Array(this.size);
    const ids = this.textIds.subarray(before, this.texts.size);
    const [known, batch] = [this.distinct.texts, this.batch.texts];
    this.findsRepeats &&= known.length < MOST_LOOKED_UP && (known.length < TEXTS_TRIED || known.length < before * 0.98);
    if (this.findsRepeats) this.distinct.number(batch, ids);
    else for (let at = 0; at < ids.length; at++) ids[at] = known.push(batch[at]!) - 1;
  }
}

/** The key of a value whose type `sortsByValue`. */
function numberKey(type: ValueType, value: unknown, ctx: ResolvedContext): Key | null {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  return isBlankValue(value) ? null : sortKey(type, value, ctx);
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
