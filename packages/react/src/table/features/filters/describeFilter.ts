import type { Column } from '@colonnade/columns';
import { formatOperand, isBlankValue, listItems } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Filter } from '@colonnade/query';
import { translatorFor } from '../../../ui';
import { isAmount } from '../../../values/inputs/isAmount';

/** The operands of `eq`, `ne`, `in` or `notIn`. Blank ones find nothing, so they are left out. */
export const operandsOf = ({ value }: Filter) => listItems(value).filter((item) => !isBlankValue(item));

/** The keys of the records that a filter on a reference names. */
export const keysOf = (filter: Filter) => (/^(eq|ne|in|notIn)$/.test(filter.op) ? operandsOf(filter) : []);

/** Says in a few words what a filter keeps. Values past the first `most` are only counted. */
export function describeFilter<Row>(column: Column<Row>, filter: Filter, ctx: ResolvedContext, most = 20): string {
  const translate = translatorFor(ctx);
  const { op, value } = filter;
  const write = (operand: unknown) => (isBlankValue(operand) ? '' : formatOperand(column, operand, ctx));

  if (op === 'empty') return translate('filterSaysBlank');
  if (op === 'notEmpty') return translate('filterSaysNotBlank');
  if (op === 'contains' || op === 'startsWith') {
    if (isBlankValue(value)) return translate('filterSaysNotBlank');
    return translate(op === 'contains' ? 'filterSaysContains' : 'filterSaysStartsWith', { text: displayText(value) });
  }
  if (op === 'between') {
    const [from, to] = listItems(value).map(write);
    if (from && to) return from === to ? from : translate('filterSaysBetween', { from, to });
    if (from) return translate(isAmount(column.type) ? 'filterSaysAtLeast' : 'filterSaysFrom', { value: from });
    return to
      ? translate(isAmount(column.type) ? 'filterSaysAtMost' : 'filterSaysUntil', { value: to })
      : translate('filterSaysNotBlank');
  }

  const operands = operandsOf(filter);
  const keeps = op === 'eq' || op === 'in';
  if (operands.length === 0) return translate(keeps ? 'filterSaysNothing' : 'filterSaysAnything');
  const named = operands.slice(0, most).map(write);
  const first = new Intl.ListFormat(ctx.locale, { style: 'narrow' }).format(named);
  const count = operands.length - named.length;
  const values = count > 0 ? translate('filterSaysMore', { values: first, count }) : first;
  if (keeps) return values;
  return operands.length === 1
    ? translate('filterSaysNot', { value: values })
    : translate('filterSaysNoneOf', { values });
}
