import type { SqlDialect } from 'colonnade/server';
import type { Tables } from '../dialects/Saving';

/** What the suite lets an engine do otherwise. Each has a row in the manual's table of differences. */
export type Difference =
  /** Numbers are compared as floats or 64-bit integers. */
  | 'floatComparison'
  /** A range of texts is refused. */
  | 'noTextRange'
  /** The least and greatest of texts are left out. */
  | 'noTextExtremes'
  /** Only the years 1900 to 2299 can be stored. */
  | 'narrowDates'
  /** Where clocks went back across midnight, a day starts only the second time. */
  | 'dayStartsOnce'
  /** A blank list is stored as an empty one. */
  | 'noNullList'
  /** A foreign key's refusal does not name its column. */
  | 'unnamedReference'
  /** A column takes a number of any size. */
  | 'noNumberRange'
  /** No id is only ever generated, so a new row may name its own. */
  | 'writableRowId';

/** What a dialect's test file gives the conformance suite. */
export interface Harness {
  /** An empty database with any set-up run. The suite destroys it. */
  open(): Promise<{ db: Tables; dialect: SqlDialect | undefined }>;
  /** Creates `things`, as `THINGS_TABLE` does, with the columns of `MORE_THINGS`. */
  things: readonly string[];
  /** Adds rows of JSON values. By default they are bound as they are, with lists as JSON text and flags as 1 and 0. */
  insert?(db: Tables, table: string, rows: readonly Record<string, unknown>[]): Promise<unknown>;
  /** Creates a table of the integers `id` and `tenant`, and one column of text. Both names come quoted. */
  notes(table: string, text: string): string;
  /** For an engine that saves: creates `suppliers`, `orders` and `lines` as `sampleShop` has them, and empties them so that ids start at 1. */
  shop?: { schema: readonly string[]; empty: readonly string[] };
  /** By default American English and German. */
  locales?: readonly string[];
  differences?: readonly Difference[] | undefined;
}

/** A harness with its database open. */
export type Engine = Harness & Required<Pick<Harness, 'insert'>> & Awaited<ReturnType<Harness['open']>>;
