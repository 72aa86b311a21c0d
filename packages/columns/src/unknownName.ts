/** The error for a name that is not among the known ones. It suggests the nearest. */
export function unknownName(where: string, name: string, expected: string, known: Iterable<string>): Error {
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const distance = editDistance(name.slice(0, 100).toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  return new Error(`Colonnade: ${where} "${name}", which is not ${expected}.${hint}`);
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + Number(a[i] !== b[j])));
    }
    above = row;
  }
  return above[b.length]!;
}
