/** Reads what `joinList` wrote. */
export function splitList(text: string): string[] {
  if (text === '') return [];
  const items = [''];
  // Piece by piece: one expression for a whole item would overflow its stack on a very long one.
  for (const [piece, guarded] of text.matchAll(/\\(.)|[^\\,]+|./gs)) {
    if (piece === ',') items.push('');
    else items[items.length - 1] += guarded ?? piece;
  }
  return items;
}
