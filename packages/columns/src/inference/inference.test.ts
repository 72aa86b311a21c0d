import { columnsFromSchema, formatCell, inferColumns, validateRow } from 'colonnade/columns';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const kinds = (columns) => columns.map(({ id, type }) => `${id}:${type.name}`).join(' ');
const faults = (columns, row) => validateRow(columns, row).map(({ column, code }) => `${column}:${code}`);

describe('inferColumns', () => {
  it('looks past blanks, and turns nested objects into paths in place', () => {
    const rows = [
      { by: null, n: null, on: '2024-03-01', mixed: 1 },
      { by: { name: 'x' }, n: '1.5', mixed: 'x', at: '2024-03-01T10:00:00Z', ok: false },
    ];
    expect(kinds(inferColumns(rows))).toBe('by.name:text n:number on:date mixed:text at:dateTime ok:boolean');
  });

  it('keeps digits as text when one row outside the sample is 00501', () => {
    const rows = Array.from({ length: 5000 }, (_, at) => ({ zip: at === 1234 ? '00501' : '90210' }));
    expect(kinds(inferColumns(rows, { sample: 2 }))).toBe('zip:text');
  });

  it('writes years without grouping and lists with commas, and survives a cycle', () => {
    const row = { year: 2024, tags: ['a', 'b'] };
    row.self = row;
    expect(inferColumns([row]).map((column) => formatCell(column, row, { locale: 'en' }))).toEqual(['2024', 'a, b']);
  });
});

describe('columnsFromSchema', () => {
  it('takes types and rules from Zod', () => {
    const columns = columnsFromSchema(
      z.object({
        name: z.string().max(2),
        n: z.int().positive(),
        status: z.enum(['N', 'A']).nullable(),
        by: z.object({ on: z.iso.date() }).optional(),
        at: z.date().optional(),
        tags: z.array(z.enum(['a'])),
      }),
    );
    expect(kinds(columns)).toBe('name:text n:number status:enum by.on:date at:dateTime tags:enumList');
    expect(faults(columns, { name: 'abc', n: 0, tags: [] })).toEqual(['name:maxLength', 'n:min']);
    expect(faults(columns, { n: 1.5, status: 'Z' })).toEqual(['name:required', 'n:validate', 'status:type']);
  });

  it('follows references and stops where a schema comes back to itself', () => {
    const properties = { a: { $ref: '#/$defs/day' }, b: { $ref: '#/$defs/day' }, parent: { $ref: '#' } };
    const $defs = { day: { type: 'string', format: 'date' } };
    expect(kinds(columnsFromSchema({ properties, $defs }))).toBe('a:date b:date');
  });

  it('keeps the type of a field that the members of a union share', () => {
    const member = (kind) => z.object({ kind: z.literal(kind), n: z.number(), on: z.iso.date() });
    const columns = columnsFromSchema(z.discriminatedUnion('kind', [member('a'), member('b')]));
    expect(kinds(columns)).toBe('kind:enum n:number on:date');
  });

  it.each(['number', 'integer'])('holds a %s to the tighter of two limits', (type) => {
    const n = { type, minimum: 10, exclusiveMinimum: 0, maximum: 20, exclusiveMaximum: 99 };
    const columns = columnsFromSchema({ properties: { n } });
    expect([5, 10, 21].map((value) => faults(columns, { n: value }))).toEqual([['n:min'], [], ['n:max']]);
  });

  it('shows a list of texts with commas, and counts its items', () => {
    const columns = columnsFromSchema(z.object({ tags: z.array(z.string()).max(1) }));
    expect(formatCell(columns[0], { tags: ['a', 'b'] })).toBe('a, b');
    expect(faults(columns, { tags: ['a', 'b'] })).toEqual(['tags:maxLength']);
  });

  it('says why a schema cannot be used', () => {
    expect(() => columnsFromSchema({ type: 'string' })).toThrow('an object with properties');
    expect(() => columnsFromSchema({ $ref: 'other.json' })).toThrow('Bundle it first');
  });
});
