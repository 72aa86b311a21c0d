import type { ResolvedContext } from '@colonnade/formatters';
import {
  dayToIso,
  displayText,
  isBlank,
  timeToIso,
  toDay,
  toInstant,
  toNumeric,
  toTime,
  type Numeric,
} from '@colonnade/formatters/internal';
import { plainNumber } from './Key';
import type { Scalar, ValueKind, ValueType } from './ValueType';

const written = (key: number | undefined, write: (key: number) => string) =>
  key === undefined ? undefined : write(key);

/** The scalar of a kind, from any form that a row may hold it in. A list and an opaque value have none. */
export function readScalar(kind: ValueKind, held: unknown, timeZone: string): Scalar | undefined {
  switch (kind) {
    case 'text':
      return displayText(held);
    case 'number': {
      const numeric = toNumeric(held);
      return numeric === undefined ? undefined : plainNumber(numeric);
    }
    case 'day':
      return written(toDay(held), dayToIso);
    case 'instant':
      return written(toInstant(held, timeZone), (instant) => new Date(instant).toISOString());
    case 'time':
      return written(toTime(held), timeToIso);
    case 'boolean':
      return typeof held === 'boolean' ? held : undefined;
    case 'code':
      return isPlain(held) ? held : undefined;
    case 'list':
    case 'opaque':
      return undefined;
  }
}

/** A value's scalar, or `undefined` when it does not fit its type. */
export function toScalar(type: ValueType, value: unknown, ctx: ResolvedContext): Scalar | undefined {
  const held = type.toScalar ? type.toScalar(value) : value;
  return held === undefined ? undefined : readScalar(type.kind, held, ctx.timeZone);
}

/** The value that a scalar stands for. */
export function fromScalar(type: ValueType, scalar: unknown): unknown {
  return type.fromScalar && !isBlank(scalar) ? type.fromScalar(scalar) : scalar;
}

/** The scalar of a value of the number kind, as it is spelt, since `'12.50'` has a decimal that 12.5 has not. */
export function numberOf(type: ValueType, value: unknown): Numeric | undefined {
  return toNumeric(type.toScalar ? type.toScalar(value) : value);
}

/** Whether JSON and links carry a value as it is. */
export const isPlain = (value: unknown): value is Scalar =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
