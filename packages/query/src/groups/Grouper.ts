import type { Column } from '@colonnade/columns';
import {
  isPlain,
  keyId,
  numericKey,
  operandSpan,
  plainValue,
  readValue,
  toScalar,
  unitOf,
} from '@colonnade/columns/internal';
import type { Key } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { DAY, dayToIso, displayText, isBlank, toDay, zoneOffset } from '@colonnade/formatters/internal';
import type { Grouping } from '../Query';
import { rowSortKey } from '../rules/sortRule';
import { bucketFloor, periodStart } from './intervals';

/** Tells one group of a level from the others. `null` is the blanks'. */
export type GroupId = number | string | null;

/** What a group's rows have in common. */
export interface GroupHead {
  key: unknown;
  label: string | undefined;
  /** What it is sorted by. */
  order: Key | null;
}

/** What one grouping means: which group a row is in, and what that group's key is. */
export class Grouper<Row> {
  readonly column: Column<Row>;
  readonly by: Grouping['by'];
  private readonly ctx: ResolvedContext;
  /** Turns a value's key into its period's or its bucket's. */
  private readonly coarsen: ((key: Key) => Key) | undefined;

  constructor(column: Column<Row>, by: Grouping['by'], ctx: ResolvedContext) {
    this.column = column;
    this.by = by;
    this.ctx = ctx;
    if (typeof by === 'number') this.coarsen = bucketFloor(by);
    else if (by) {
      const start = periodStart(by);
      const dayOf = (ms: number) => Math.floor((ms + zoneOffset(ms, ctx.timeZone)) / DAY);
      this.coarsen = column.type.kind === 'day' ? (day) => start(Number(day)) : (ms) => start(dayOf(Number(ms)));
    }
  }

  idOf(row: Row): GroupId {
    const value = readValue(this.column, row);
    return value === null ? null : keyId(this.groupKey(value, row), value);
  }

  /** The id of the group that has this key. A key within a period or a bucket, but not its first, is no group's. */
  idOfKey(key: unknown): GroupId {
    if (isBlank(key)) return null;
    const { column, by, ctx } = this;
    const read = typeof by === 'string' ? toDay(key) : by ? numericKey(key) : operandSpan(column.type, key, ctx)?.[0];
    return keyId(finite(read), key);
  }

  /** The head of a row's group. */
  headOf(row: Row): GroupHead {
    const { column, by, ctx } = this;
    const { type } = column;
    const value = readValue(column, row);
    if (value === null) return { key: null, label: undefined, order: null };
    const key = this.groupKey(value, row);
    if (key === undefined) {
      const text = displayText(value);
      return { key: isPlain(value) ? plainValue(type, value, ctx) : text, label: undefined, order: text };
    }
    if (by) return { key: typeof by === 'string' ? dayToIso(Number(key)) : keyId(key), label: undefined, order: key };
    return {
      key: this.scalarOf(value, key),
      label: type.reference?.labelIn(row) || undefined,
      order: rowSortKey(column, row, ctx),
    };
  }

  /** `undefined` for a value that does not fit its type. */
  private groupKey(value: unknown, row: Row): Key | undefined {
    const { column, coarsen } = this;
    const { type } = column;
    const key = finite(type.key(type.compared ? type.compared(value, unitOf(column, row)) : value, this.ctx));
    return coarsen && key !== undefined ? coarsen(key) : key;
  }

  /** One spelling for all of a group's values. */
  private scalarOf(value: unknown, key: Key): unknown {
    const { column, ctx } = this;
    const { type } = column;
    if (type.compared) return keyId(key);
    const scalar = column.enum ? column.enum.values[Number(key)] : toScalar(type, value, ctx);
    // Adding 0 turns -0 into 0.
    return typeof scalar === 'number' ? scalar + 0 : (scalar ?? plainValue(type, value, ctx));
  }
}

/** JSON has no infinity, so it is grouped by its text. */
const finite = (key: Key | undefined) => (key === Infinity || key === -Infinity ? undefined : key);
