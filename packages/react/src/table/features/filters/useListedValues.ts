import type { Column } from '@colonnade/columns';
import { collator, isBlankValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { useMemo, useState } from 'react';
import { formatOperand } from './formatOperand';
import { operandId } from './operandId';
import { portableOperand } from './readOperand';
import type { Counts } from './useCounts';

/** One line of a checklist. `value` is its `operandId`. */
export interface Listed {
  value: string;
  label: string;
  operand: unknown;
  count: number | undefined;
}

/** A text column with more distinct values than this gets no checklist. */
const FEW_VALUES = 50;

/** The lines of a column's checklist. While it is open, lines are only ever added, and at the end. */
export function useListedValues<Row>(
  column: Column<Row>,
  ticked: readonly unknown[],
  counts: Counts | undefined,
  ctx: ResolvedContext,
): readonly Listed[] {
  const { type } = column;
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
  const offered = type.choices || counted.size <= FEW_VALUES ? [...counted.values()].map(({ operand }) => operand) : [];
  const added = byId([...ticked, ...offered]).filter(([id]) => !known.has(id));
  if (added.length > 0) {
    added.sort(([, a], [, b]) => collator(ctx.locale).compare(label(a), label(b)));
    setKnown(new Map([...known, ...added]));
  }

  return useMemo(
    () =>
      [...known].map(([value, operand]) => ({
        value,
        operand,
        label: formatOperand(column, operand, ctx),
        count: counts && (counted.get(value)?.count ?? 0),
      })),
    [known, column, counts, counted, ctx],
  );
}
