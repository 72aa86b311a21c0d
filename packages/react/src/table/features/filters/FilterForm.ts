import type { Column } from '@colonnade/columns';
import { compareKeys, editText, isBlankValue, listItems, operandSpan } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Filter, Op } from '@colonnade/query';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { operandsOf } from './describeFilter';
import { readOperand } from './readOperand';

/** A text box. Until it is typed in, it stands for the very operand that it was filled from. */
export interface OperandBox {
  text: string;
  operand?: unknown;
}

/** What the controls of a filter's editor hold, whether or not it makes a filter yet. */
export interface FilterForm {
  op: Op;
  /** Two for `between`. Otherwise the first is the value, or the checklist's search. */
  boxes: readonly [OperandBox, OperandBox];
  ticked: readonly unknown[];
}

/** What a form comes to: a filter, no filter, or a fault in each box. */
export type Reading = { filter?: Filter; faults?: readonly (string | undefined)[] };

/** The operators that each kind of editor offers. It starts on the first. */
export const OPS_BY_KIND = {
  text: ['contains', 'startsWith', 'eq', 'ne', 'in', 'notIn', 'empty', 'notEmpty'],
  range: ['between', 'eq', 'ne', 'empty', 'notEmpty'],
  days: ['between', 'eq', 'ne', 'empty', 'notEmpty'],
  options: ['in', 'notIn', 'empty', 'notEmpty'],
} as const;

export const isListOp = (op: Op) => op === 'in' || op === 'notIn';
export const takesValue = (op: Op) => op !== 'empty' && op !== 'notEmpty';
export const isPartOp = (op: Op) => op === 'contains' || op === 'startsWith';

const EMPTY_BOX: OperandBox = { text: '' };

export function emptyForm<Row>({ type }: Column<Row>): FilterForm {
  return { op: OPS_BY_KIND[type.filter][0], boxes: [EMPTY_BOX, EMPTY_BOX], ticked: [] };
}

export function boxOf<Row>(column: Column<Row>, operand: unknown, ctx: ResolvedContext): OperandBox {
  return isBlankValue(operand) ? EMPTY_BOX : { text: editText(column, operand, ctx, undefined, 'operand'), operand };
}

/** The form that shows a filter, or `undefined` when this column's editor cannot show it truly. */
export function formOf<Row>(column: Column<Row>, filter: Filter, ctx: ResolvedContext): FilterForm | undefined {
  const kind = column.type.filter;
  const operands = operandsOf(filter);
  const asList = kind === 'options' || operands.length > 1;
  const op = asList && filter.op === 'eq' ? 'in' : asList && filter.op === 'ne' ? 'notIn' : filter.op;
  if (!OPS_BY_KIND[kind].some((offered) => offered === op)) return undefined;

  const form = { ...emptyForm(column), op };
  if (!takesValue(op)) return form;
  if (operands.length === 0) return undefined;
  if (isListOp(op)) return { ...form, ticked: operands };
  if (isPartOp(op)) return { ...form, boxes: [{ text: displayText(filter.value) }, EMPTY_BOX] };
  const [first, second] = op === 'between' ? listItems(filter.value) : operands;
  return { ...form, boxes: [boxOf(column, first, ctx), boxOf(column, second, ctx)] };
}

export function readForm<Row>(column: Column<Row>, { op, boxes, ticked }: FilterForm, ctx: ResolvedContext): Reading {
  const { id, type } = column;
  const given = (value: unknown): Reading => (isBlankValue(value) ? {} : { filter: { id, op, value } });
  if (!takesValue(op)) return { filter: { id, op } };
  if (isListOp(op)) return given(ticked);
  if (isPartOp(op)) return given(boxes[0].text.trim());

  const read = boxes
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
