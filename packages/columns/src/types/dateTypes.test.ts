import { columnsFor, formatCell, inferColumns } from 'colonnade/columns';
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

  it('is inferred as a date', () => {
    const [inferred] = inferColumns([{ day: 'Apr 01 2001' }, { day: 'Jun 2 1998' }]);
    expect(inferred.type.name).toBe('date');
  });
});
