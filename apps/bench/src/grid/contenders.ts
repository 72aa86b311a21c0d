export interface Contender {
  label: string;
  /** How it is set up, and how it compares text. */
  method: string;
  compareText: (a: string, b: string) => number;
  /** What a search ignores. */
  foldText: (text: string) => string;
}

const byCodeUnit = (a: string, b: string) => (a < b ? -1 : Number(a > b));
const lowerCase = (text: string) => text.toLowerCase();
const withoutAccents = (text: string) =>
  text.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss');

/** Each peer keeps its own way with text, since a collator or accent folding would only slow it. */
export const contenders = {
  colonnade: {
    label: 'Colonnade',
    method:
      'DataTable with paging="scroll". Sorts by Intl.Collator with numeric order; search ignores case and accents.',
    compareText: new Intl.Collator('en-US', { numeric: true }).compare,
    foldText: withoutAccents,
  },
  ag: {
    label: 'AG Grid',
    method:
      'Community 36, with a cached quick filter, row ids, delta sort and no row animation. Sorts by code unit; search ignores case.',
    compareText: byCodeUnit,
    // It matches in upper case, where ß is SS.
    foldText: (text) => text.toUpperCase().replace(/[A-Z]/g, lowerCase),
  },
  mui: {
    label: 'MUI X',
    method: 'Data Grid 9, with 100-row pages and no filter debounce. Sorts by Intl.Collator; search ignores case.',
    compareText: new Intl.Collator('en-US').compare,
    foldText: lowerCase,
  },
  tanstack: {
    label: 'TanStack',
    method: 'Table 9 row models and Virtual. Sorts lower-cased text by code unit; search ignores case.',
    compareText: (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase()),
    foldText: lowerCase,
  },
  rdg: {
    label: 'react-data-grid',
    method: '7.0.0-beta.61, with a plain filter and then a plain sort. Sorts by Intl.Collator; search ignores case.',
    compareText: new Intl.Collator('en-US').compare,
    foldText: lowerCase,
  },
} satisfies Record<string, Contender>;

export type GridName = keyof typeof contenders;
