import { NUMERIC, type Dialect, type DigitShape } from '../dialects/Dialect';
import type { Column, ValueType } from '@colonnade/columns';
import { minorDigits } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { numberFormatter } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import type { Field, Sql } from './Field';
import type { SourceView } from './SourceView';

/** Whether Intl writes the number, and only rounds it to a number of decimals, halves away from zero. */
export function hasPlainDigits<Row>({ type, format }: Column<Row>): boolean {
  if (!type.numberSpec) return false;
  return (
    typeof format !== 'object' ||
    Object.entries(format).every(
      ([key, value]) =>
        value === undefined || value === 'standard' || !/^(notation|rounding|trailingZero)|Significant/.test(key),
    )
  );
}

function shapeOf(type: ValueType, ctx: ResolvedContext, unit?: string): DigitShape {
  const { fraction, options } = numberFormatter(type.numberSpec!(unit), ctx.locale);
  return {
    factor: options.style === 'percent' ? 100 : 1 / 10 ** (type.scale?.(unit) ?? 0),
    width: options.minimumIntegerDigits ?? 1,
    min: fraction.min,
    max: fraction.showsAll ? undefined : fraction.max,
  };
}

let decimalsOfCurrencies: string[][] | undefined;

/** The currencies, grouped by how many decimals they show and how many their minor unit has. Most have two of each. */
function currencyGroups(): string[][] {
  const groups = new Map<unknown, string[]>();
  for (const currency of Intl.supportedValuesOf('currency')) {
    const shown = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits;
    const decimals = `${shown} ${minorDigits(currency)}`;
    groups.set(decimals, [...(groups.get(decimals) ?? []), currency]);
  }
  return [...groups].filter(([decimals]) => decimals !== '2 2').map(([, codes]) => codes);
}

/** A number's digits as its cell shows them. `unit` holds the row's own currency. */
export function numberDigits(type: ValueType, field: Field, unit: Field | undefined, ctx: ResolvedContext): Sql {
  const { dialect } = field;
  const inUnit = (code?: string) => dialect.digits(field.exact ?? field.ref, shapeOf(type, ctx, code));
  if (!unit) return inUnit();
  const code = sql`upper(${dialect.asText(unit.ref)})`;
  const cases = (decimalsOfCurrencies ??= currencyGroups()).map(
    (codes) => sql`when ${code} in (${sql.join(codes.map((each) => sql.lit(each)))}) then ${inUnit(codes[0])}`,
  );
  return sql`(case ${sql.join(cases, sql` `)} when ${code} <> '' then ${inUnit('EUR')} else ${inUnit()} end)`;
}

/** An amount in the minor units of the currency with this code, as hundredths. */
export function inHundredths(amount: Sql, code: Sql, dialect: Dialect): Sql {
  const cases = (decimalsOfCurrencies ??= currencyGroups()).map((codes) => {
    const factor = sql.lit(100 / 10 ** minorDigits(codes[0]));
    return sql`when upper(${dialect.asText(code)}) in (${sql.join(codes.map((each) => sql.lit(each)))}) then ${factor}`;
  });
  return dialect.times(amount, sql`case ${sql.join(cases, sql` `)} else 1 end`);
}

/** Minor units of each row's own currency as hundredths, which is how they are compared. Any other field is as it was. */
export function inCommonUnits<Row>(view: SourceView<Row>, { id, type }: Column<Row>, field: Field): Field {
  const unit = view.units.get(id);
  if (!unit || !type.compared) return field;
  return {
    ...field,
    ref: inHundredths(field.ref, unit.ref, field.dialect),
    type: NUMERIC,
    exact: undefined,
    indexed: undefined,
  };
}
