import type { Column, EnumOption } from '@colonnade/columns';
import { collator, formatOperand, isBlankValue, operandId } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import type { Query } from '@colonnade/query';
import { conditionsOf } from '@colonnade/query/internal';
import { useEffect, useMemo, useState } from 'react';
import { useStable } from '../../../ui';
import type { TableState } from '../../state/store';
import { portableOperand } from './readOperand';

/** One line of a checklist. `value` is its `operandId`. */
export interface Listed {
  value: string;
  label: string;
  icon?: EnumOption['icon'];
  description?: string | undefined;
  operand: unknown;
  count?: number | undefined;
}

/** A text column with more distinct values than this gets no checklist. */
const FEW_VALUES = 50;

/** The lines of a column's checklist. While it is open, lines are only ever added, and at the end. */
export function useListedValues<Row>(
  table: Pick<TableState<Row>, 'ask' | 'criteria' | 'ctx'>,
  column: Column<Row>,
  ticked: readonly unknown[],
): readonly Listed[] {
  const { ctx } = table;
  const { type } = column;
  const counts = useCounts(table, column);
  const counted = useMemo(() => {
    const found = new Map<string, { operand: unknown; count: number }>();
    for (const { value, count } of counts ?? []) {
      const operand = isBlankValue(value) ? undefined : portableOperand(column, value, ctx);
      if (operand === undefined) continue;
      const id = operandId(column.type, operand, ctx);
      found.set(id, { operand, count: count + (found.get(id)?.count ?? 0) });
    }
    return found;
  }, [column, counts, ctx]);

  const byId = (operands: readonly unknown[]) => operands.map((each) => [operandId(type, each, ctx), each] as const);
  const [known, setKnown] = useState(() => {
    const choices = type.choices?.(ctx).map(({ value }) => value) ?? [];
    // In a long list, what is ticked would otherwise be out of sight.
    return new Map(byId(choices.length > FEW_VALUES ? [...ticked, ...choices] : choices));
  });

  const label = (operand: unknown) => formatOperand(column, operand, ctx);
  const offered =
    type.filter === 'options' || counted.size <= FEW_VALUES ? [...counted.values()].map(({ operand }) => operand) : [];
  const added = byId([...ticked, ...offered]).filter(([id]) => !known.has(id));
  if (added.length > 0) {
    added.sort(([, a], [, b]) => collator(ctx.locale).compare(label(a), label(b)));
    setKnown(new Map([...known, ...added]));
  }

  return useMemo(() => {
    const icons = new Map(column.enum?.options.map(({ value, icon }) => [String(value), icon]));
    return [...known].map(([value, operand]) => ({
      value,
      operand,
      label: formatOperand(column, operand, ctx),
      icon: icons.get(String(operand)),
      count: counts && (counted.get(value)?.count ?? 0),
    }));
  }, [known, column, counts, counted, ctx]);
}

type Counts = readonly { value: unknown; count: number }[];

/** How many rows hold each of a column's values, under the other conditions. `undefined` when not known. */
function useCounts<Row>(
  { ask, criteria }: Pick<TableState<Row>, 'ask' | 'criteria'>,
  { id, type }: Column<Row>,
): Counts | undefined {
  const [counts, setCounts] = useState<Counts>();
  const wanted = (type.filter === 'options' || type.filter === 'text') && !type.reference && !type.picture;
  const others = useOtherConditions(criteria, id);

  useEffect(() => {
    if (!wanted) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    // `ask` changes whenever the rows may have. The filter works without counts, so a failure only takes them away.
    void ask({ ...others, limit: 0, counts: [id] }, signal)
      .then((reply) => ownEntry(reply.counts, id))
      .catch(() => undefined)
      .then((answer) => signal.aborted || setCounts(answer));
    return () => controller.abort();
  }, [ask, others, id, wanted]);
  return counts;
}

/** The conditions less a column's own `filters`. It keeps its identity while those change, so a tick asks nothing. */
export function useOtherConditions(criteria: Query, id: string): Query {
  return useStable({ ...conditionsOf(criteria), filters: criteria.filters?.filter((each) => each.id !== id) ?? [] });
}
