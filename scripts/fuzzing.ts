// What the `*.fuzz.test.ts` files share. To search further than CI does, set FUZZ_SEED, and FUZZ_TIMES to multiply
// the cases, and pass `--testTimeout`.
import * as fc from 'fast-check';

/** The settings of one property. */
export const cases = (count: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_TIMES ?? 1),
});

/** One piece of damage. `at` and `other` are places, in thousandths of the input, so that it fits any input. */
export interface Edit {
  kind: 'cut' | 'drop' | 'repeat' | 'swap' | 'flip' | 'insert' | 'replace' | 'run';
  at: number;
  other: number;
  size: number;
  /** In a run, the empty text stands for the character that is already there. */
  text: string;
}

const ODD = [
  ...'019aeZ \t\r\n"\'\\/.,;:-+%$&#=<>()[]{}@_\0'.split(''),
  ...'\u00a0\u200f\u2028\ufeff\uffff\u0301\ud800٣²½İßﷺ−，東'.split(''),
  '😀',
  '𝟗',
  // Marks that are out of order, which normalizing has to sort.
  '\u0301\u0316',
  '\u0f73',
];
const WORDS = ['__proto__', 'constructor', 'NaN', 'Infinity', '1e999', '-1', '0000', '9999', '9'.repeat(25), '$&'];

// Work that grows with the square of this takes longer than a test may, even at a nanosecond a step.
export const LONG = 300_000;

const place = fc.noBias(fc.nat(1000));

/** A few small edits. `tokens` are those that mean something in the format under test. */
export function smallDamage(tokens: readonly string[] = []): fc.Arbitrary<Edit[]> {
  const edit = fc.record({
    kind: fc.constantFrom('cut', 'drop', 'repeat', 'swap', 'flip', 'insert', 'replace'),
    at: place,
    other: place,
    size: fc.integer({ min: 1, max: 8 }),
    text: fc.oneof(fc.constantFrom(...ODD), fc.constantFrom(...WORDS, ...tokens)),
  });
  return fc.array(edit, { minLength: 1, maxLength: 4 });
}

/** One long run of a character or a token. It is not shrunk, since each try might take minutes. */
export function longRun(tokens: readonly string[] = []): fc.Arbitrary<Edit[]> {
  const text = fc.oneof(fc.constantFrom(...ODD), fc.constantFrom('', ' ', '0', '\n', ...tokens));
  return fc.noShrink(
    fc
      .record({ at: fc.oneof(place, fc.constantFrom(0, 1000)), text })
      .map((run) => [{ ...run, kind: 'run', other: 0, size: LONG }]),
  );
}

export const damage = (text: string, edits: readonly Edit[]): string => edits.reduce(applyEdit, text);

export function damageBytes(bytes: Uint8Array, edits: readonly Edit[]): Uint8Array {
  return Buffer.from(damage(Buffer.from(bytes).toString('latin1'), edits), 'latin1');
}

function applyEdit(input: string, { kind, at, other, size, text }: Edit): string {
  const index = (share: number) => Math.round((share * input.length) / 1000);
  const [head, tail] = [input.slice(0, index(at)), input.slice(index(at))];
  switch (kind) {
    case 'cut':
      return size > 1 ? head : tail;
    case 'drop':
      return head + tail.slice(size);
    case 'repeat':
      return head + input.slice(index(at), index(other)).repeat(size) + tail;
    case 'swap': {
      const between = input.slice(index(at) + size, index(other));
      const rest = tail.slice(size + between.length);
      return head + rest.slice(0, size) + between + tail.slice(0, size) + rest.slice(size);
    }
    case 'flip':
      return head + String.fromCharCode(tail.charCodeAt(0) ^ (1 << (size - 1))) + tail.slice(1);
    case 'insert':
      return head + text + tail;
    case 'replace':
      return head + text + tail.slice(text.length);
    case 'run':
      return head + ''.padEnd(size, text || tail[0] || head.at(-1)) + tail;
  }
}

/** Matches any of these messages with its slots filled in, and so nothing that the runtime or a library says. */
export function wordedAs(...tables: Record<string, string | { other: string }>[]): RegExp {
  const shapes = tables
    .flatMap((table) => Object.values(table))
    .flatMap((message) => (typeof message === 'string' ? message : Object.values(message)))
    .map((text) => text.split(/\{\w+\}/).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')))
    // A message such as "{header}: {message}" would match the runtime's too.
    .filter((parts) => parts.join('').length > 10);
  return new RegExp(`^(?:${shapes.map((parts) => parts.join('.*')).join('|')})$`, 's');
}
