import {
  columnsFor,
  defineValueType,
  type ValueKind,
  type ValueType,
  type ValueTypeDefinition,
} from 'colonnade/columns';
import { expectTypeOf } from 'vitest';

declare class Money {
  readonly amount: string;
  constructor(amount: number | string);
}
declare const money: Pick<ValueTypeDefinition<Money>, 'format' | 'parse'>;
declare const number: Pick<ValueTypeDefinition<number>, 'format' | 'parse'>;
declare const text: Pick<ValueTypeDefinition<string>, 'format' | 'parse'>;

// It takes a kind alone where the value is its scalar.
expectTypeOf(defineValueType({ ...number, kind: 'number', scale: 2 })).toEqualTypeOf<ValueType<number>>();
expectTypeOf(defineValueType({ ...text, kind: 'time' }).kind).toEqualTypeOf<ValueKind>();

// It types the conversions by the kind.
const type = defineValueType<Money>({
  ...money,
  kind: 'number',
  toScalar: (value) => value.amount,
  fromScalar(scalar) {
    expectTypeOf(scalar).toEqualTypeOf<number | string>();
    return new Money(scalar);
  },
});
columnsFor<{ price: Money }>().custom('price', type);
const day = defineValueType({
  ...money,
  kind: 'day',
  toScalar: (it) => it.amount,
  fromScalar: (iso) => new Money(iso.trim()),
});
expectTypeOf(day).toEqualTypeOf<ValueType<Money>>();

// It takes a definition with no kind for any value.
const define = <Value>(definition: ValueTypeDefinition<Value>) => defineValueType(definition);
expectTypeOf(define(money)).toEqualTypeOf<ValueType<Money>>();

// It refuses a kind that the value cannot reach.
// @ts-expect-error -- a class needs conversions
defineValueType({ ...money, kind: 'number' });
// @ts-expect-error -- and both of them
defineValueType({ ...money, kind: 'number', toScalar: (value: Money) => value.amount });
// @ts-expect-error -- a number is no day
defineValueType({ ...number, kind: 'day' });
// @ts-expect-error -- text is no boolean
defineValueType({ ...money, kind: 'boolean', toScalar: () => 'yes', fromScalar: () => new Money(1) });
// @ts-expect-error -- conversions need a kind
defineValueType({ ...money, toScalar: () => 1, fromScalar: () => new Money(1) });
// @ts-expect-error -- only enums have codes
defineValueType({ ...text, kind: 'code' });
// @ts-expect-error -- only a number has a scale
defineValueType({ ...text, kind: 'text', scale: 2 });
// @ts-expect-error -- the scalar is the order
defineValueType({ ...number, kind: 'number', sortKey: (value: number) => -value });
