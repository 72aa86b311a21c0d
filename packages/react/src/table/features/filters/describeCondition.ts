import type { Column } from '@colonnade/columns';
import { distinctHeader, formatOperand, isBlankValue, listItems } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Condition, Filter, Op } from '@colonnade/query';
import { foldCondition } from '@colonnade/query/internal';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { isAmount } from '../../../values/inputs/isAmount';
import { describeFilter, operandsOf } from './describeFilter';

/** The operators that keep exactly what another drops. A range has none, since blanks are neither in nor out of it. */
const OPPOSITES: Partial<Record<Op, Op>> = {
  eq: 'ne',
  ne: 'eq',
  in: 'notIn',
  notIn: 'in',
  empty: 'notEmpty',
  notEmpty: 'empty',
};

/** Words for a condition. `isJoined` words need brackets among others. */
interface Words {
  text: string;
  isJoined?: boolean;
}

/** The words for a condition, and those for its negation. */
type Phrase = readonly [Words, Words];

/** Says a condition as a sentence. Its filters must be on these columns. */
export function describeCondition<Row>(
  columns: readonly Column<Row>[],
  condition: Condition,
  ctx: ResolvedContext,
): string {
  const translate = translatorFor(ctx);
  const negated = (text: string) => ({ text: translate('whereSaysNot', { condition: text }) });
  const always = { text: translate('whereSaysAlways') };
  const never = { text: translate('whereSaysNever') };

  function clause(filter: Filter): string {
    const column = columns.find(({ id }) => id === filter.id)!;
    const { op, value } = filter;
    const header = distinctHeader(column, columns, ctx);
    if (op === 'between') {
      const [from, to] = listItems(value).map((end) => (isBlankValue(end) ? '' : formatOperand(column, end, ctx)));
      if (from && to && from !== to) return translate('whereSaysBetween', { header, from, to });
      if (!from !== !to && !isAmount(column.type)) {
        return translate(from ? 'whereSaysFrom' : 'whereSaysUntil', { header, value: from || to! });
      }
    }
    const isText = (op === 'contains' || op === 'startsWith') && !isBlankValue(value);
    const isOneOf = (op === 'eq' || op === 'in') && operandsOf(filter).length > 1;
    const summary = describeFilter(column, filter, ctx, Infinity);
    return translate(isText ? 'whereSaysText' : isOneOf ? 'whereSaysOneOf' : 'whereSaysIs', { header, summary });
  }

  const join =
    (message: 'whereSaysAnd' | 'whereSaysOr', whenEmpty: Phrase) =>
    (parts: Phrase[]): Phrase => {
      if (parts.length < 2) return parts[0] ?? whenEmpty;
      const text = parts
        .map(([part]) => (part.isJoined ? `(${part.text})` : part.text))
        .reduce((first, second) => translate(message, { first, second }));
      return [{ text, isJoined: true }, negated(text)];
    };

  return foldCondition<Phrase>(condition, {
    filter(filter) {
      const text = clause(filter);
      const op = OPPOSITES[filter.op];
      return [{ text }, op ? { text: clause({ ...filter, op }) } : negated(text)];
    },
    all: join('whereSaysAnd', [always, never]),
    any: join('whereSaysOr', [never, always]),
    not: ([plain, opposite]) => [opposite, plain],
  })[0].text;
}
