import type { Contender } from './contenders.ts';
import type { Flight } from './Flight.ts';
import { withOneRowChanged, type Expected, type View } from './steps.ts';

const CHECKED_ROWS = 5;

/** What a grid must show, worked out with none of the grids' code. */
export function expectedRows(flights: Flight[], { sort, search, updated }: View, contender: Contender): Expected {
  const rows = updated ? withOneRowChanged(flights) : flights;
  const found = search ? rows.filter((row) => contender.foldText(searchedText(row)).includes(search)) : rows;

  function isBefore(a: Flight, b: Flight): boolean {
    if (!sort) return false;
    return sort === 'amount' || sort === 'date' ? a[sort] < b[sort] : contender.compareText(a[sort], b[sort]) < 0;
  }

  const first: Flight[] = [];
  for (const row of found) {
    let place = first.length;
    while (place > 0 && isBefore(row, first[place - 1]!)) place--;
    if (place === CHECKED_ROWS) continue;
    first.splice(place, 0, row);
    if (first.length > CHECKED_ROWS) first.pop();
  }
  return { ids: first.map(({ id }) => id), count: found.length };
}

function searchedText({ id, delay, distance, origin, destination, city, reference, amount, status }: Flight): string {
  return `${id} ${delay} ${distance} ${origin} ${destination} ${city} ${reference} ${amount} ${status}`;
}
