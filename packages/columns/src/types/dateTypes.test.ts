import { columnsFor, formatCell, inferColumns } from 'colonnade/columns';
import { queryRows } from 'colonnade/query';
import { describe, expect, it } from 'vitest';

const column = columnsFor().date('day', { format: 'yyyy-MM-dd' });
const shown = (day) => formatCell(column, { day });

describe('a stored day with an English month name', () => {
  it.each(['Jun 2 1998', 'Jun 02 1998', 'June 2, 1998', '2 Jun 1998', '02-JUN-1998'])('is read: %s', (day) => {
    expect(shown(day)).toBe('1998-06-02');
  });

  it.each(['Jun 31 1998', 'Junk 2 1998', 'Jun 2 98', '06/02/1998'])('is not guessed at: %s', (day) => {
    expect(shown(day)).toBe(day);
  });

  it('is inferred, sorted and filtered as a date', () => {
    const rows = ['Apr 01 2001', 'Jun 12 1998', 'Dec 25 1980'].map((day) => ({ day }));
    const query = { sort: [{ id: 'day' }], filters: [{ id: 'day', op: 'between', value: ['1990-01-01', null] }] };
    expect(queryRows(inferColumns(rows), rows, query).rows).toEqual([rows[1], rows[0]]);
  });
});
