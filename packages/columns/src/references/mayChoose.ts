import type { ResolvedContext } from '@colonnade/formatters';
import { displayText } from '@colonnade/formatters/internal';
import type { Column } from '../Column';
import { choicesIn, findByKeys, inBatches } from './findRecords';
import type { Reference } from './Reference';

const finderFor = (reference: Reference) =>
  inBatches((asked: { key: unknown; ctx: ResolvedContext }[], where) =>
    findByKeys(
      reference,
      asked.map(({ key }) => key),
      asked[0]!.ctx,
      where,
    ),
  );

const finders = new WeakMap<Reference, ReturnType<typeof finderFor>>();

/** Whether a key is of a record that this row may refer to. A source is asked, unless the answer is at hand. */
export function mayChoose<Row>(
  column: Column<Row>,
  key: unknown,
  row: Row,
  ctx: ResolvedContext,
): boolean | Promise<boolean> {
  const reference = column.type.reference!;
  const { to } = reference;
  const record = reference.recordFor(key);
  const where = column.where?.(row) ?? [];
  if (typeof to !== 'function') return !!record && choicesIn(to, where, ctx, [record]).length > 0;
  if (record && where.length === 0) return true;
  const find = finders.get(reference) ?? finders.set(reference, finderFor(reference)).get(reference)!;
  return find({ key, ctx }, where).then((found) => found.has(displayText(key)));
}
