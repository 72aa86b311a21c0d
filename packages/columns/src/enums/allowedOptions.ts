import type { Column } from '../Column';
import type { EnumMember } from './Enum';

/** The members of an enum column that a row may take. With no row to ask about, all of them. */
export function allowedOptions<Row>(column: Column<Row>, row: Row | undefined): readonly EnumMember[] {
  const { options } = column.enum!;
  if (!column.allowed || row === undefined) return options;
  let codes: Set<string>;
  try {
    codes = new Set(column.allowed(row)?.map(String));
  } catch {
    // A new row may lack what it reads, such as the country.
    return [];
  }
  return options.filter(({ value }) => codes.has(String(value)));
}
