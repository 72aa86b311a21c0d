/** The ways that text says yes and no. */
export const FLAG_SPELLINGS = [
  ['true', 'false'],
  ['t', 'f'],
  ['yes', 'no'],
  ['y', 'n'],
  ['1', '0'],
] as const;

/** The arms of a SQL `case`: for each way to write yes or no, the way to write the given one that matches it. */
export const flagCases = (isSet: boolean): string =>
  FLAG_SPELLINGS.flatMap((pair) =>
    [
      (word: string) => word,
      (word: string) => word.toUpperCase(),
      (word: string) => word[0]!.toUpperCase() + word.slice(1),
    ].flatMap((write) => pair.map((word) => `when '${write(word)}' then '${write(pair[isSet ? 0 : 1])}'`)),
  ).join(' ');
