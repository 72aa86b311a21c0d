import { columnsFor, defineEnum, enumOptions, formatCell, fromEnum, parseCell, validateRow } from 'colonnade/columns';
import { expect, it } from 'vitest';

const col = columnsFor();
enum State {
  Draft,
  Live,
}

it('takes a numeric enum as two options, with 0 labelled, valid and parsed as a number', () => {
  const column = col.enum('state', fromEnum(State), { required: true });
  expect(enumOptions(fromEnum(State, { Live: 'Published' }))).toEqual([
    { value: 0, label: 'Draft' },
    { value: 1, label: 'Published' },
  ]);
  expect(formatCell(column, { state: 0 })).toBe('Draft');
  expect(validateRow([column], { state: 0 })).toEqual([]);
  expect(parseCell(column, 'draft')).toEqual({ ok: true, value: 0 });
});

it.each(['Z', 'constructor'])('shows the unknown code %s as it is', (code) => {
  const Status = defineEnum({ N: 'New' });
  expect([Status.label(code), Status.is(code), Status.is('N')]).toEqual([code, false, true]);
});

it('lists options in the locale, with include and exclude', () => {
  const Status = defineEnum(['A', 'H', { value: 'N', label: ({ locale }) => locale, tone: 'info' }]);
  expect(enumOptions(Status, { include: ['N', 'A', 'H'], exclude: ['H'], locale: 'de' })).toEqual([
    { value: 'N', label: 'de', tone: 'info' },
    { value: 'A', label: 'A' },
  ]);
});

it('refuses a blank or repeated code', () => {
  expect(() => defineEnum([''])).toThrow('cannot be blank');
  expect(() => defineEnum([1, '1'])).toThrow('twice');
});

it('reads back a list whose labels hold commas', () => {
  const column = col.enumList('tags', defineEnum({ a: 'Red, dark', b: 'Red', c: 'Blue' }));
  const tags = ['a', 'c', 'b'];
  expect(parseCell(column, formatCell(column, { tags }))).toEqual({ ok: true, value: tags });
  expect(parseCell(column, 'Blue, Green').ok).toBe(false);
});
