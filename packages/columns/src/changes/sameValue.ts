import type { ResolvedContext } from '@colonnade/formatters';
import { isBlankValue } from '../cells';
import type { Column } from '../Column';
import { sameData } from '../sameColumn';
import { UnreadText } from './UnreadText';

/** Whether two values of a column mean the same, in whatever form: `12.5` and `'12.50'`, or any two blanks. */
export function sameValue<Row>({ type }: Column<Row>, a: unknown, b: unknown, ctx: ResolvedContext): boolean {
  if (a instanceof UnreadText || b instanceof UnreadText) {
    return a instanceof UnreadText && b instanceof UnreadText && a.text === b.text;
  }
  if (isBlankValue(a) || isBlankValue(b)) return isBlankValue(a) && isBlankValue(b);
  if (sameData(a, b)) return true;
  const [x, y] = [type.key(a, ctx), type.key(b, ctx)];
  // An opaque type may order different values alike.
  return (
    x !== undefined &&
    (x === y || sameData(x, y)) &&
    (type.kind !== 'opaque' || type.format(a, ctx) === type.format(b, ctx))
  );
}
