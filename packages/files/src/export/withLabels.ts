import type { Column } from '@colonnade/columns';
import { findByKeys, readValue } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { ExportRows } from './ExportOptions';
import { batchesOf, inBatches } from './inBatches';

const ROWS_AT_ONCE = 2000;

/**
 * Gives references the labels that their rows lack. The rows that it returns look those up as they pass, and the
 * columns show them. The labels belong to this export alone, since on a server the columns serve every user.
 */
export function withLabels<Row>(columns: Column<Row>[], ctx: ResolvedContext) {
  const lookups = columns.flatMap((column) => {
    const { reference } = column.type;
    return reference?.isLookedUp ? [{ column, reference, labels: new Map<string, string>() }] : [];
  });

  async function lookUp(rows: readonly Row[], signal: AbortSignal): Promise<void> {
    for (const { column, reference, labels } of lookups) {
      const keys = rows
        .map((row) => readValue(column, row))
        .filter((key) => key !== null && !labels.has(displayText(key)));
      const found = await findByKeys(reference, keys, { ...ctx, signal });
      for (const key of keys.map(displayText))
        labels.set(key, found.has(key) ? reference.labelOf(found.get(key)!) : key);
    }
  }

  async function* lookedUp(rows: ExportRows<Row>, signal: AbortSignal) {
    for await (const batch of batchesOf(rows, signal)) {
      for (let from = 0; from < batch.length; from += ROWS_AT_ONCE) {
        const some = batch.slice(from, from + ROWS_AT_ONCE);
        await lookUp(some, signal);
        yield some;
      }
    }
  }

  return {
    columns: columns.map((column) => {
      const lookup = lookups.find((each) => each.column === column);
      if (!lookup) return column;
      // It is given only rows of its column.
      const labelIn = (row: unknown) => lookup.labels.get(displayText(readValue(column, row as Row)));
      return { ...column, type: { ...column.type, reference: { ...lookup.reference, labelIn } } };
    }),
    lookUp,
    rows: (rows: ExportRows<Row>, signal: AbortSignal) =>
      lookups.length > 0 ? inBatches(lookedUp(rows, signal)) : rows,
  };
}
