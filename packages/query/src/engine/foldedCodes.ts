import { fold } from '@colonnade/formatters/internal';

export const IN_CONTEXT = 0xffff;
// Marks, halves of pairs and Korean letters join their neighbours.
const JOINS = /[\p{M}\p{Cs}\u1100-\u11ff]/u;

/** What a character folds to, or `IN_CONTEXT` if that is not one character whatever stands beside it. */
export function foldedCode(code: number): number {
  const character = String.fromCharCode(code);
  const folded = fold(character);
  return (folded.length === 1 && !JOINS.test(character + folded) && folded.charCodeAt(0)) || IN_CONTEXT;
}

let table: Uint16Array | undefined;

/** The table in which `foldedCode` is remembered. It has 0 for a character that has not been met. */
export const foldedCodes = () => (table ??= new Uint16Array(0x1_0000));
