export const lastRow = 1_048_576;
export const lastColumn = 16_384;

/** The column of a reference such as `AB12`, counted from 1; 0 if it has no letters. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length; at++) {
    const letter = (reference.charCodeAt(at) | 32) - 96;
    if (letter >= 1 && letter <= 26) column = column * 26 + letter;
    else if (reference[at] !== '$') break;
  }
  return column;
}

export function rowOf(reference: string): number {
  // Without the lookbehind, digits that do not end the text would be tried again from each of them.
  return Number(/(?<!\d)\d+$/.exec(reference)?.[0] ?? 0);
}

/** The letters of a column counted from 1. */
export function lettersOf(column: number): string {
  return column < 1 ? '' : lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
