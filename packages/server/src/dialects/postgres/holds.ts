import { leadingDay } from '@colonnade/formatters/internal';
import type { StoredType } from '../Dialect';
import { canHold, CLOCK, DECIMAL } from '../texts';

const INTEGER_BITS = new Map([
  ['smallint', 16],
  ['integer', 32],
]);

const TIME = new RegExp(`^${CLOCK}$`);
const TIMESTAMP = new RegExp(String.raw`^(?!0000)\d{4}-\d\d-\d\d([T ]${CLOCK}(Z|[+-](0\d|1[0-5])(:[0-5]\d){0,2})?)?$`);
const amounts = (...units: string[]) => units.map((unit) => String.raw`([+-]?\d{1,6} ${unit}s?( |$))?`).join('');
const INTERVAL = new RegExp(
  `^(?=.)${amounts('year', 'mon(th)?', 'week', 'day')}` +
    String.raw`([+-]?\d{1,6}:[0-5]\d(:[0-5]\d(\.\d{1,6})?)?|${amounts('hour', 'min(ute)?', 'sec(ond)?')})$`,
  'i',
);

/** Whether text can be read as a value of this type. Asking the database would end a transaction when it cannot. */
export function holds({ name, family, labels }: StoredType, text: string): boolean {
  switch (family) {
    case 'integer':
      return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(INTEGER_BITS.get(name) ?? 64, BigInt(text)) === BigInt(text);
    case 'numeric':
      return DECIMAL.test(text);
    case 'real':
    case 'double': {
      const near = family === 'real' ? Math.fround(Number(text)) : Number(text);
      return DECIMAL.test(text) && Number.isFinite(near) && (near !== 0 || !/^[^e]*[1-9]/.test(text));
    }
    case 'boolean':
      return text === 'true' || text === 'false';
    case 'enum':
      return labels!.has(text);
    case 'uuid':
      return /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(text);
    case 'date':
    case 'timestamp':
      return TIMESTAMP.test(text) && leadingDay(text) !== undefined;
    case 'time':
      return TIME.test(text);
    case 'interval':
      return INTERVAL.test(text);
    case 'text':
    case 'citext':
    case 'money':
    case 'json':
    case 'array':
    case 'other':
      return canHold(text);
  }
}
