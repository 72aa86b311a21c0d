import { sql } from 'kysely';
import type { Sql } from '../Field';
import type { Run } from '../statementRunner';
import { firstCollation, ROOT_COLLATION } from './collations';
import { quoteName, quoteText } from './quoting';
import { DESCRIBE_TYPE, hasType, readType, typeOf, type StoredType, type TypeRecord } from './StoredType';
import { FOLD, searchByFunction, searchInBytes, searchInPlace, type TextSearch } from './textSearch';

/** What the database says of a source's fields, and what it has for comparing text. */
export interface Facts {
  /** In the order of the fields. */
  types: readonly StoredType[];
  /** The nearest that it has to Unicode's root order. */
  collation: string;
  finds: TextSearch;
  /** Conditions that hold while the types in `scope`, and what compares text, are still as they were. */
  checks: { types: string; text: string };
}

const CAN_FOLD = `has_function_privilege(to_regprocedure('${FOLD}(text)'), 'execute')`;
const TEXT_TOOLS = `concat_ws(' ',
  coalesce(${firstCollation([ROOT_COLLATION, 'und-x-icu', 'unicode'])}, 'default'),
  case when ${CAN_FOLD} then 'function' else getdatabaseencoding() end)`;

/** Reads no row, and needs no right but that to run the query. */
export async function learnFacts(from: Sql, aliases: readonly string[], run: Run): Promise<Facts> {
  const values = aliases.map((alias) => `scope.${alias}`);
  const [found] = await run(
    ['tools', 'types'],
    sql`
    select ${sql.raw(TEXT_TOOLS)} as tools, (
      select json_agg(${sql.raw(DESCRIBE_TYPE)} order by place)
      from unnest(array[${sql.raw(values.map(typeOf).join(', '))}]) with ordinality as field (type, place)
      join pg_type on pg_type.oid = field.type
    )::text as types
    from (select) as one left join (select * from ${from} limit 0) as scope on true`,
  );
  const records: TypeRecord[] = JSON.parse(found!.types!);
  const [collation = '', folding] = found!.tools!.split(' ');
  const inPlace = folding === 'UTF8' ? searchInPlace(quoteName(collation)) : searchInBytes;
  return {
    types: records.map(readType),
    collation,
    finds: folding === 'function' ? searchByFunction : inPlace,
    checks: {
      types: records.map((record, at) => hasType(values[at]!, record)).join(' and '),
      text: `(select ${TEXT_TOOLS} = ${quoteText(found!.tools!)})`,
    },
  };
}
