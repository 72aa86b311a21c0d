import type { Column } from '@colonnade/columns';
import { checkEdit, type EditIssue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';

/** The first rule of one column that a row breaks, as a list of one. */
export type RuleChecker<Row> = (row: Row) => EditIssue[] | Promise<EditIssue[]> | undefined;

const NOTHING_ENTERED = new Map<string, unknown>();

/** Makes a column's checker, which passes plainly good values at once. A column with no rules needs none. */
export function ruleChecker<Row>(column: Column<Row>, ctx: ResolvedContext): RuleChecker<Row> | undefined {
  const { required, min, max, minLength, maxLength, pattern, validate, schema, type } = column;
  // A reference's record has just been found.
  const list = [{ ...column, to: undefined }];
  const check = (after: Row) =>
    checkEdit(list, { before: undefined, after, entered: NOTHING_ENTERED }, undefined, ctx)[0];
  if (validate || schema || column.allowed || column.accessor) return check;

  const hasRange = min !== undefined || max !== undefined;
  const hasShape = minLength !== undefined || maxLength !== undefined || pattern !== undefined;
  if (!required && !hasRange && !hasShape) return undefined;
  const [least = -Infinity, most = Infinity] = [min, max];
  const isNumeric = type.kind === 'number' && !type.toScalar && !hasShape;
  const passed = new Set<unknown>();

  function isPlainlyGood(value: unknown): boolean {
    if (value === null || value === undefined) return !required;
    if (typeof value === 'number' && isNumeric && typeof least === 'number' && typeof most === 'number') {
      return value >= least && value <= most;
    }
    if (typeof value !== 'string' || value === '' || hasRange) return passed.has(value);
    // A character takes one or two units of a string's length.
    const fits = value.length <= (maxLength ?? Infinity) && value.length >= (minLength ?? 0) * 2;
    return fits && (pattern === undefined || value.search(pattern) >= 0);
  }

  return (row) => {
    const value = column.get(row);
    if (isPlainlyGood(value)) return undefined;
    const found = check(row);
    if (Array.isArray(found) && found.length === 0 && passed.size < 20_000) passed.add(value);
    return found;
  };
}
