import type { Column } from '@colonnade/columns';
import { compareKeys, isBlankValue, listItems, operandSpan } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Filter, Op } from '@colonnade/query';
import { translatorFor } from '../../../ui/provider/useTranslate';
import { operandsOf } from './describeFilter';
import { editableText } from './editableText';
import { readOperand } from './readOperand';

/** A text box. Until it is typed in, it stands for the very operand that it was filled from. */
export interface Entry {
  text: string;
  operand?: unknown;
}

/** The condition in an editor, finished or not. */
export interface Draft {
  op: Op;
  /** Two for `between`. Otherwise the first is the value, or the checklist's search. */
  entries: readonly [Entry, Entry];
  ticked: readonly unknown[];
}

/** What a draft comes to: a filter, no filter, or a fault in each entry. */
export type Reading = { filter?: Filter; faults?: readonly (string | undefined)[] };

/** The operators that each kind of editor offers. It starts on the first. */
export const OPS_BY_KIND = {
  text: ['contains', 'startsWith', 'eq', 'ne', 'in', 'notIn', 'empty', 'notEmpty'],
  range: ['between', 'eq', 'ne', 'empty', 'notEmpty'],
  days: ['between', 'eq', 'ne', 'empty', 'notEmpty'],
  options: ['in', 'notIn', 'empty', 'notEmpty'],
} as const;

export const isListOp = (op: Op) => op === 'in' || op === 'notIn';
export const isPartOp = (op: Op) => op === 'contains' || op === 'startsWith';

const NO_ENTRY: Entry = { text: '' };

export function emptyDraft<Row>({ type }: Column<Row>): Draft {
  return { op: OPS_BY_KIND[type.filter][0], entries: [NO_ENTRY, NO_ENTRY], ticked: [] };
}

export function entryOf<Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext): Entry {
  return isBlankValue(operand) ? NO_ENTRY : { text: editableText(column, operand, ctx), operand };
}

/** The draft that shows a filter, or `undefined` when this column's editor cannot show it truly. */
export function draftOf<Row>(column: Column<Row>, filter: Filter, ctx: ResolvedContext): Draft | undefined {
  const kind = column.type.filter;
  const operands = operandsOf(filter);
  const asList = kind === 'options' || operands.length > 1;
  const op = asList && filter.op === 'eq' ? 'in' : asList && filter.op === 'ne' ? 'notIn' : filter.op;
  if (!OPS_BY_KIND[kind].some((offered) => offered === op)) return undefined;

  const draft = { ...emptyDraft(column), op };
  if (op === 'empty' || op === 'notEmpty') return draft;
  if (operands.length === 0) return undefined;
  if (isListOp(op)) return { ...draft, ticked: operands };
  if (isPartOp(op)) return { ...draft, entries: [{ text: displayText(filter.value) }, NO_ENTRY] };
  const [first, second] = op === 'between' ? listItems(filter.value) : operands;
  return { ...draft, entries: [entryOf(column, first, ctx), entryOf(column, second, ctx)] };
}

export function readDraft<Row>(column: Column<Row>, { op, entries, ticked }: Draft, ctx: ResolvedContext): Reading {
  const { id, type } = column;
  const given = (value: unknown): Reading => (isBlankValue(value) ? {} : { filter: { id, op, value } });
  if (op === 'empty' || op === 'notEmpty') return { filter: { id, op } };
  if (isListOp(op)) return given(ticked);
  if (isPartOp(op)) return given(entries[0].text.trim());

  const read = entries
    .slice(0, op === 'between' ? 2 : 1)
    .map(({ text, operand }) =>
      operand === undefined ? readOperand(column, text, ctx) : { ok: true as const, value: operand },
    );
  if (read.some(({ ok }) => !ok)) return { faults: read.map((each) => (each.ok ? undefined : each.message)) };
  const values = read.map((each) => (each.ok ? each.value : null));
  if (op !== 'between') return given(values[0]);

  const [from, to] = values.map((value, side) => (value === null ? undefined : operandSpan(type, value, ctx)?.[side]));
  if (from !== undefined && to !== undefined && compareKeys(from, to, ctx.locale) > 0) {
    return { faults: [undefined, translatorFor(ctx)('filterBackwards')] };
  }
  return values.every((value) => value === null) ? {} : given(values);
}
