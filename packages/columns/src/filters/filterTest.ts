import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, fold } from '@colonnade/formatters/internal';
import { formatValue, isBlankValue, unitOf } from '../cells';
import type { Column } from '../Column';
import { operandSpan } from '../operands';
import { listItems } from '../types/enumTypes';
import { compareKeys, type Key } from '../types/Key';
import { toScalar } from '../types/scalars';
import type { ValueType } from '../types/ValueType';
import { unknownName } from '../unknownName';
import { OPS, type Filter } from './Filter';

/** Judges a value from `readValue`. Its row says in which currency it is shown. */
export type ValueTest = (value: unknown, row?: unknown) => boolean;

/** Turns a filter into a test of its column's values. Throws when the filter itself makes no sense. */
export function filterTest<Row>(column: Column<Row>, filter: Omit<Filter, 'id'>, ctx: ResolvedContext): ValueTest {
  const { op, value: operand } = filter;
  const filled =
    (test: ValueTest): ValueTest =>
    (value, row) =>
      value !== null && test(value, row);
  const not =
    (test: ValueTest): ValueTest =>
    (value, row) =>
      value === null || !test(value, row);
  const anyItem = (test: (type: ValueType) => ValueTest): ValueTest => {
    const { item, compared } = column.type;
    const passes = test(item ?? column.type);
    // A test is given only rows of its column.
    if (compared) return (value, row) => passes(row ? compared(value, unitOf(column, row as Row)) : value);
    return item ? (value) => listItems(value).some(passes) : passes;
  };
  const oneOf = () => anyItem((type) => oneOfTest(type, listItems(operand), ctx));

  switch (op) {
    case 'empty':
      return (value) => value === null;
    case 'notEmpty':
      return (value) => value !== null;
    case 'eq':
    case 'in':
      return filled(oneOf());
    case 'ne':
    case 'notIn':
      return not(oneOf());
    case 'between':
      return filled(anyItem((type) => rangeTest(type, rangeOf(column.id, type, operand, ctx), ctx)));
    case 'contains':
    case 'startsWith': {
      const needle = isBlankValue(operand) ? '' : fold(displayText(operand));
      const method = op === 'contains' ? 'includes' : op;
      // A test is given only rows of its column.
      return (value, row) => value !== null && foldedText(column, value, row as Row | undefined, ctx)[method](needle);
    }
    default:
      throw unknownName(`the filter on "${column.id}" uses`, String(op), 'an operator', OPS);
  }
}

/** A format that throws leaves nothing to find; its cell reports it. */
function foldedText<Row>(column: Column<Row>, value: unknown, row: Row | undefined, ctx: ResolvedContext): string {
  const { type, format } = column;
  try {
    // Text is looked for in its scalar, which is all that a database has.
    const isScalar = type.kind === 'text' && typeof format !== 'function';
    return fold(
      isScalar
        ? displayText(toScalar(type, value, ctx) ?? value)
        : formatValue(column, value, ctx, row && unitOf(column, row)),
    );
  } catch {
    return '';
  }
}

/** The least and greatest key allowed. An open end is `undefined`. */
export type KeyRange = readonly [from: Key | undefined, to: Key | undefined];

export function rangeOf(id: string, type: ValueType, operand: unknown, ctx: ResolvedContext): KeyRange {
  if (!Array.isArray(operand) || operand.length !== 2) {
    throw new Error(`Colonnade: the between filter on "${id}" needs [from, to]. Either may be null.`);
  }
  const end = (side: 0 | 1) => {
    if (isBlankValue(operand[side])) return undefined;
    const span = operandSpan(type, operand[side], ctx);
    if (span) return span[side];
    throw new Error(
      `Colonnade: the filter on "${id}" ends at "${displayText(operand[side])}", which is no ${type.name}.`,
    );
  };
  return [end(0), end(1)];
}

export function rangeTest(type: ValueType, [from, to]: KeyRange, ctx: ResolvedContext): ValueTest {
  return (value) => {
    const key = type.key(value, ctx);
    if (key === undefined) return false;
    if (from !== undefined && compareKeys(key, from, ctx.locale) < 0) return false;
    return to === undefined || compareKeys(key, to, ctx.locale) <= 0;
  };
}

/** Texts are equal only to the letter. An operand that does not fit the type finds the stray values that match it. */
function oneOfTest(type: ValueType, operands: readonly unknown[], ctx: ResolvedContext): ValueTest {
  const exact = new Set<Key>();
  const strays = new Set<string>();
  const ranges: ValueTest[] = [];
  for (const operand of operands) {
    if (isBlankValue(operand)) continue;
    const span = operandSpan(type, operand, ctx);
    if (!span) strays.add(displayText(operand));
    else if (span[0] === span[1] && typeof span[0] !== 'object') exact.add(span[0]);
    else ranges.push(rangeTest(type, span, ctx));
  }
  return (value) => {
    const key = type.key(value, ctx);
    if (key === undefined) return strays.has(displayText(value));
    return exact.has(key) || ranges.some((inRange) => inRange(value));
  };
}
