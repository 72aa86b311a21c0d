import type { Facts } from '../Dialect';
import { sql } from 'kysely';
import type { Sql } from '../../sql/Field';
import type { Run } from '../../sql/statementRunner';
import { firstCollation, ROOT_COLLATION } from './collations';
import { quoteName, quoteText } from './quoting';
import { DESCRIBE_TYPE, hasType, readType, typeOf, type TypeRecord } from './catalogue';
import { FOLD, searchByFunction, searchInBytes, searchInPlace } from './textSearch';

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
