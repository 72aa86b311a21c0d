import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as formatters from '../index';
import { displayText, fold } from '../internal';

const { formatBoolean, formatEnum, formatText, parseBoolean, parseEnum, parseText } = formatters;
const ok = (value) => ({ ok: true, value });

describe('fold', () => {
  it.each([
    ['Zoë', 'zoe'],
    ['Øre Łódź Đà', 'ore lodz da'],
    ['Straße Æ Œ', 'strasse ae oe'],
    ['İı', 'ii'],
    ['ΟΔΌΣ οδός', 'οδοσ οδοσ'],
    ['ｶﾞ', 'ガ'],
  ])('turns %s into %s', (text, folded) => expect(fold(text)).toBe(folded));

  it.each(['が', '한글', 'किताब', 'й'])('keeps the marks that spell %s', (text) => expect(fold(text)).toBe(text));
});

describe('text', () => {
  it('keeps leading zeros and drops only outer spaces', () => expect(parseText(' 007  a ')).toEqual(ok('007  a')));

  it('shows what an object holds', () => {
    const loop = { id: 1n, tags: new Set(['a']) };
    loop.self = loop;
    expect(formatText(loop)).toBe('{"id":"1","tags":["a"],"self":"…"}');
    expect(formatText([{ a: 1 }])).toBe('[{"a":1}]');
    expect(formatText(Object.create(null))).toBe('{}');
    expect(formatText({ toString: 'data' })).toBe('{"toString":"data"}');
    expect(formatText(new URL('https://example.com/'))).toBe('https://example.com/');
  });

  it('survives a value that throws', () => {
    expect(
      displayText({
        get a() {
          throw new Error('no');
        },
      }),
    ).toBe('…');
  });
});

describe('booleans', () => {
  const german = { messages: { yes: 'Ja', no: 'Nein' } };

  it("use the context's words", () =>
    expect([true, false].map((it) => formatBoolean(it, german))).toEqual(['Ja', 'Nein']));

  it.each([
    ['ja', true],
    ['NEIN', false],
    ['Y', true],
    ['false', false],
    ['1', true],
    ['0', false],
  ])('read "%s"', (text, value) => {
    expect(parseBoolean(text, german)).toEqual(ok(value));
  });

  it('refuse other words', () => expect(parseBoolean('maybe').message).toBe('"maybe" is neither Yes nor No.'));
});

describe('enums', () => {
  const options = [
    { value: 0, label: 'Draft' },
    { value: 'R', label: 'Résumé' },
    { value: 'r', label: 'Resume' },
  ];

  it('show a label, or an unknown code as it is', () => {
    expect([0, 'X', null].map((value) => formatEnum(value, { options }))).toEqual(['Draft', 'X', '']);
  });

  it.each([
    ['draft', 0],
    ['0', 0],
    ['Résumé', 'R'],
    ['r', 'r'],
  ])('read "%s"', (text, value) => {
    expect(parseEnum(text, { options })).toEqual(ok(value));
  });

  it('say when text fits several options, or none', () => {
    expect(parseEnum('RESUME', { options }).message).toBe(
      '"RESUME" fits more than one option: Résumé (R), Resume (r).',
    );
    expect(parseEnum('x', { options }).message).toBe('"x" is not one of the options: Draft, Résumé, Resume.');
  });
});

describe.each(Object.entries(formatters).filter(([name]) => name.startsWith('parse')))('%s', (_name, parse) => {
  const options = { locale: 'en-US', timeZone: 'Europe/Berlin', currency: 'EUR', options: [] };

  it('reads empty text as null', () => expect(parse(' \u00a0', options)).toEqual(ok(null)));

  it('answers any text with a value or a short message', () => {
    const pieces = fc.constantFrom(
      ...'0 1 12 2024 9999 99999999999999999999 - + . , : / ( ) e % € T Z mar pm h GB ago'.split(' '),
      ' ',
    );
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
    return fc.assert(
      fc.property(texts, (text) => {
        const result = parse(text, options);
        expect(
          result.ok ? result.value !== undefined && !Number.isNaN(result.value) : result.message.length < 200,
        ).toBe(true);
      }),
      { seed: 7, numRuns: 300, examples: [['1 '.repeat(20_000) + 'x'], ['9'.repeat(20_000)]] },
    );
  });
});
