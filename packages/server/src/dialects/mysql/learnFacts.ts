import { sql } from 'kysely';
import { SqlSetupError } from '../../sql/errors';
import { NUMERIC, type Dialect, type StoredType } from '../Dialect';
import { finds, ROOT_ORDER } from './text';
import { BINARY, DATE, DATETIME, DOUBLE, INTEGER, SECONDS, TIME } from './values';

export const SETUP_ADVICE =
  "Run `set time_zone = '+00:00', group_concat_max_len = 1000000000` in MysqlDialect's onCreateConnection.";

// In winter and in summer.
const IS_UTC = `(from_unixtime(1704067200) = '2024-01-01' and from_unixtime(1719792000) = '2024-07-01')`;

const IS_UNICODE = `(@@character_set_results = 'utf8mb4')`;

// A statement cannot ask for a type, but `if` gives a constant the type that it shares with the branch not taken.
const probes = (value: string) => [
  ...[`date '2001-01-01'`, `time '10:00:00'`, '1', '1.50', 'cast(0.123456789 as float)'].map(
    (constant) => `length(concat(if(false, ${value}, ${constant})))`,
  ),
  // No float holds this, whatever decimals it is declared with.
  `locate('9007199254740993', if(false, ${value}, 9007199254740993))`,
];

// From 1973 to 2106 as seconds, which as milliseconds would be seven weeks of 1970.
const looksLikeSeconds = (value: string) => `coalesce(${value} between 100000000 and 4294967295, 0)`;

const FLOAT: StoredType = { name: 'float', family: 'real' };

function typeOf([asDate, asTime, asOne, asDecimal, asFloat, isExact, isSeconds]: readonly number[]): StoredType {
  if (asDate! > 10) return asTime! > 15 ? DATETIME : TIME;
  if (asTime! > 15) return DATE;
  if (asDecimal === 3) return asFloat! < 10 ? FLOAT : DOUBLE;
  if (!isExact) return FLOAT;
  return asOne !== 1 ? NUMERIC : isSeconds ? SECONDS : INTEGER;
}

// The coercibility of what is not text: a number, a date, or MariaDB's uuid.
const NOT_TEXT = 5;

export const learnFacts: Dialect['learn'] = async (from, aliases, run) => {
  const ask = async (lists: readonly (readonly string[])[], rows: number) => {
    const list = lists.map((each, at) => `concat_ws(' ', ${each.join(', ')}) as f${at}`).join(', ');
    const [found] = await run(
      ['utc', 'unicode', ...lists.map((_, at) => `f${at}`)],
      sql`select ${sql.raw(`${IS_UTC} as utc, ${IS_UNICODE} as unicode, ${list}`)}
        from (select 1) as one left join (select * from ${from} limit ${sql.lit(rows)}) as scope on true`,
    );
    if (found!.unicode !== '1')
      throw new SqlSetupError(
        "Colonnade: the connection would lose letters. Remove the pool's charset, or make it utf8mb4.",
      );
    return { isUtc: found!.utc === '1', answers: lists.map((_, at) => found![`f${at}`]!.split(' ')) };
  };
  const values = aliases.map((alias) => `scope.${alias}`);
  const first = await ask(
    values.map((value) => [`collation(${value})`, `coercibility(${value})`]),
    0,
  );
  const kinds = first.answers.map(([collation, coercibility]) => {
    const isText = Number(coercibility) < NOT_TEXT;
    return collation === 'binary' ? (isText ? 'bytes' : 'plain') : isText ? 'text' : 'uuid';
  });
  const { answers } = await ask(
    values.map((value, at) =>
      // Only a value tells an enum, which as a number is its place.
      kinds[at] === 'plain'
        ? [...probes(value), looksLikeSeconds(value)]
        : [kinds[at] === 'text' ? `${value} + 0 <> concat(${value}) + 0` : '0'],
    ),
    1,
  );
  const checks = [IS_UNICODE];
  const types = values.map((value, at): StoredType => {
    const name = first.answers[at]![0]!;
    checks.push(`collation(${value}) = '${name}'`);
    if (kinds[at] === 'bytes') return BINARY;
    if (kinds[at] === 'uuid') return { name: 'uuid', family: 'other' };
    if (kinds[at] === 'text') return { name, family: answers[at]![0] === '1' ? 'enum' : 'text' };
    checks.push(...probes(value).map((probe, place) => `${probe} = ${answers[at]![place]}`));
    return typeOf(answers[at]!.map(Number));
  });
  const hasInstants = types.includes(DATETIME);
  // A timestamp is given in the session's zone and a datetime in none, and a statement cannot tell them apart.
  if (hasInstants && !first.isUtc) throw new SqlSetupError(`Colonnade: the session is not in UTC. ${SETUP_ADVICE}`);
  if (hasInstants) checks.push(IS_UTC);
  const described = types.map(({ name, family }) => `${name}/${family}`).join();
  return {
    types,
    collation: ROOT_ORDER,
    finds,
    checks: { types: `'${described}' is not null and ${checks.join(' and ')}`, text: 'true' },
  };
};
