import type { ColumnSelection } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';

/** One way to read a column whose texts allow two: its decimal mark, its date order, or a percent with no sign. */
export type Reading = 'decimalPoint' | 'decimalComma' | 'dayFirst' | 'monthFirst' | 'fraction' | 'percentage';

/** How large a file may be. */
export interface ImportLimits {
  /** The size of the file. 400 MB by default. */
  fileBytes?: number | undefined;
  /** The size of a workbook once unpacked. 2 GB by default. */
  unpackedBytes?: number | undefined;
  /** The cells of one sheet. 20 million by default. */
  cells?: number | undefined;
}

/** How to read a file. */
export interface ReadOptions extends Context {
  /** A sheet's name, or its position from 0. By default, the first visible sheet that has a known header. */
  sheet?: string | number | undefined;
  /** The encoding of a CSV file with no byte-order mark, such as `shift_jis`. By default it is found from the file. */
  encoding?: string | undefined;
  /** The one character between a CSV file's cells. By default it is found from the file. */
  delimiter?: string | undefined;
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Called as rows are converted, with how many are done and how many there are. */
  onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
  /** Other limits than the defaults. */
  limits?: ImportLimits | undefined;
}

/** What `importRows` takes. */
export interface ImportOptions<Id extends string = string> extends ReadOptions, ColumnSelection<Id> {
  /** From a header in the file to a column's id, or to `null` to pass it over. Other headers match as usual. */
  mapping?: Readonly<Record<string, string | null>> | undefined;
  /** By column id, how to read it, whatever the file and the locale suggest. */
  readings?: Readonly<Record<string, Reading | readonly Reading[] | undefined>> | undefined;
}

export function limitsOf({ limits }: ReadOptions) {
  return {
    fileBytes: limits?.fileBytes ?? 400e6,
    unpackedBytes: limits?.unpackedBytes ?? 2e9,
    cells: limits?.cells ?? 20e6,
  };
}
