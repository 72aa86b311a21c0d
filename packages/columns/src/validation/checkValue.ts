import type { ResolvedContext } from '@colonnade/formatters';
import { displayText, fillMessage, type MessageParams } from '@colonnade/formatters/internal';
import { errorMessage, formatHeader, formatValue, isBlankValue, unitOf } from '../cells';
import { UnreadText } from '../changes/UnreadText';
import type { Column, Verdict } from '../Column';
import { operandSpan } from '../operands';
import { compareKeys } from '../types/Key';
import { isDated } from '../types/kinds';
import { fromScalar } from '../types/scalars';
import { ruleMessages, type RuleCode } from './ruleMessages';
import { allowedOptions } from '../enums/allowedOptions';
import { mayChoose } from '../references/mayChoose';
import { listItems } from '../types/enumTypes';

/** One broken rule. */
export interface ValidationIssue {
  /** The column's id. */
  column: string;
  /** The rule that was broken. */
  code: RuleCode;
  /** What is wrong, for a person to read. */
  message: string;
}

export type Checked = ValidationIssue | undefined;

interface Cell<Row> {
  column: Column<Row>;
  value: unknown;
  row: Row;
  ctx: ResolvedContext;
}

/** The first rule that a value breaks. A promise only when an asynchronous rule is reached; it never rejects. */
export function checkValue<Row>(
  column: Column<Row>,
  value: unknown,
  row: Row,
  ctx: ResolvedContext,
): Checked | Promise<Checked> {
  if (value instanceof UnreadText) return { column: column.id, code: 'type', message: value.message };
  const cell = { column, value: isBlankValue(value) ? null : value, row, ctx };
  if (cell.value === null) return column.required ? issue(cell, 'required', 'required') : checkOwnRule(cell);
  const found = checkRange(cell) ?? checkLength(cell) ?? checkPattern(cell) ?? checkAllowed(cell) ?? checkChosen(cell);
  return orElse(
    orElse(found, () => checkSchema(cell)),
    () => checkOwnRule(cell),
  );
}

const orElse = (found: Checked | Promise<Checked>, next: () => Checked | Promise<Checked>) =>
  found instanceof Promise ? found.then((late) => late ?? next()) : (found ?? next());

/** Checks the value that a row holds. An accessor that throws leaves it unchecked, which is an issue. */
export function checkCell<Row>(column: Column<Row>, row: Row, ctx: ResolvedContext): Checked | Promise<Checked> {
  let value: unknown;
  try {
    value = column.get(row);
  } catch (error) {
    return issue({ column, value: null, row, ctx }, 'type', 'checkFailed', { cause: errorMessage(error) });
  }
  return checkValue(column, value, row, ctx);
}

function issue<Row>(
  { column, value, ctx }: Cell<Row>,
  code: RuleCode,
  key: keyof typeof ruleMessages,
  params?: MessageParams,
): ValidationIssue {
  const message = column.messages?.[code] ?? ctx.messages?.[key] ?? ruleMessages[key];
  const slots = { header: formatHeader(column, ctx), value: value === null ? '' : displayText(value), ...params };
  return { column: column.id, code, message: fillMessage(message, slots, ctx) };
}

function checkRange<Row>(cell: Cell<Row>): Checked {
  const { column, value, row, ctx } = cell;
  const { type } = column;
  const key = type.key(value, ctx);
  if (!(type.accepts?.(value) ?? key !== undefined)) return issue(cell, 'type', 'type');
  if (key === undefined || (column.min === undefined && column.max === undefined)) return undefined;

  for (const rule of ['min', 'max'] as const) {
    const limit = column[rule];
    if (limit === undefined) continue;
    const span = operandSpan(type, limit, ctx);
    if (!span) throw new Error(`Colonnade: ${rule} of "${column.id}" is not a ${type.name} value.`);
    const past = rule === 'min' ? compareKeys(span[0], key, ctx.locale) : compareKeys(key, span[1], ctx.locale);
    if (past <= 0) continue;
    // A whole day as the limit of an instant shows as its first or last one.
    const bound =
      span[0] === span[1] ? (type.receive?.(limit, ctx) ?? limit) : fromScalar(type, span[rule === 'min' ? 0 : 1]);
    const shown = formatValue(column, bound, ctx, unitOf(column, row));
    return issue(cell, rule, isDated(type) ? `${rule}Date` : rule, { [rule]: shown });
  }
  return undefined;
}

const textOf = <Row>({ column, value, ctx }: Cell<Row>) =>
  typeof value === 'object' ? column.type.format(value, ctx) : displayText(value);

function checkLength<Row>(cell: Cell<Row>): Checked {
  const { minLength, maxLength } = cell.column;
  if (minLength === undefined && maxLength === undefined) return undefined;
  const list = Array.isArray(cell.value) ? cell.value : undefined;
  // Code points, as databases and JSON Schema count them.
  const { length } = list ?? Array.from(textOf(cell));
  if (minLength !== undefined && length < minLength) {
    return issue(cell, 'minLength', list ? 'minItems' : 'minLength', { count: minLength, minLength, min: minLength });
  }
  if (maxLength !== undefined && length > maxLength) {
    return issue(cell, 'maxLength', list ? 'maxItems' : 'maxLength', { count: maxLength, maxLength, max: maxLength });
  }
  return undefined;
}

function checkPattern<Row>(cell: Cell<Row>): Checked {
  const { pattern } = cell.column;
  // `search` ignores `lastIndex`, which makes `test` on a global pattern fail every other time.
  return pattern !== undefined && textOf(cell).search(pattern) < 0 ? issue(cell, 'pattern', 'pattern') : undefined;
}

function checkAllowed<Row>(cell: Cell<Row>): Checked {
  const { column, row, ctx } = cell;
  if (!column.allowed || !column.enum) return undefined;
  const allowed = allowedOptions(column, row).map(({ value }) => String(value));
  const other = listItems(cell.value).find((code) => !allowed.includes(displayText(code)));
  return other === undefined
    ? undefined
    : issue(cell, 'validate', 'notAllowed', { value: column.enum.label(other, ctx) });
}

/** Whoever has found the record already, or cannot ask for it, takes away the column's `to`. */
function checkChosen<Row>(cell: Cell<Row>): Checked | Promise<Checked> {
  const { column, value, row, ctx } = cell;
  if (!column.type.reference || !column.to) return undefined;
  const shown = column.type.format(value, ctx, unitOf(column, row));
  const judged = (isAllowed: boolean) =>
    isAllowed ? undefined : issue(cell, 'validate', 'notAllowed', { value: shown });
  const failed = (error: unknown) => issue(cell, 'validate', 'checkFailed', { cause: errorMessage(error) });
  try {
    const verdict = mayChoose(column, value, row, ctx);
    return verdict instanceof Promise ? verdict.then(judged, failed) : judged(verdict);
  } catch (error) {
    return failed(error);
  }
}

function checkSchema<Row>(cell: Cell<Row>): Checked | Promise<Checked> {
  const standard = cell.column.schema?.['~standard'];
  if (!standard) return undefined;
  return runRule(cell, 'schema', () => {
    const result = standard.validate(cell.value);
    const verdict = ({ issues }: Awaited<typeof result>) => !issues || (issues[0]?.message ?? false);
    return result instanceof Promise ? result.then(verdict) : verdict(result);
  });
}

function checkOwnRule<Row>(cell: Cell<Row>): Checked | Promise<Checked> {
  const { validate } = cell.column;
  return validate && runRule(cell, 'validate', () => validate(cell.value ?? null, cell.row, cell.ctx));
}

/** A rule that throws has not passed the value, so that is an issue too. */
function runRule<Row>(cell: Cell<Row>, code: RuleCode, rule: () => Verdict | Promise<Verdict>) {
  const failed = (error: unknown) => issue(cell, code, 'checkFailed', { cause: errorMessage(error) });
  const judged = (verdict: Verdict): Checked => {
    if (verdict !== false && !(typeof verdict === 'string' && verdict)) return undefined;
    const worded = verdict ? { ...cell, ctx: { ...cell.ctx, messages: { invalid: verdict } } } : cell;
    return issue(worded, code, 'invalid');
  };
  try {
    const verdict = rule();
    return typeof verdict === 'object' && verdict ? Promise.resolve(verdict).then(judged, failed) : judged(verdict);
  } catch (error) {
    return failed(error);
  }
}
