import { sql } from 'kysely';
import type { Sql } from './Field';
import type { Session } from './Session';

/** Selects from the rows in scope that meet a condition. `group by`, `order by` and `limit` may follow. */
export const selectRows = <Row>(
  list: Sql,
  where: Sql,
  { view, dialect }: Pick<Session<Row>, 'view' | 'dialect'>,
): Sql => dialect.selectRows?.(list, view, where) ?? sql`select ${list} from ${view.from} where ${where}`;
