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
  /**
   * The encoding of a CSV file with no byte-order mark, such as `shift_jis`. By default it is found from the file.
   *
   * A byte-order mark, `encoding` or a page's own declaration decides. Failing those, UTF-16 and UTF-8 are recognised.
   * Any other text is taken for Windows-1252 where its accents fit one Western language and the `locale` has no other
   * code page. Otherwise `jschardet` (0.7 MB, loaded then) weighs the encodings, and the locale's own counts extra.
   * When it is unsure, the rows come with an issue that quotes a text to check. A few words in a Latin script can still
   * pass for Windows-1252, so give the `locale` of whoever made the file.
   */
  encoding?: string | undefined;
  /**
   * The one character between a CSV file's cells. By default it is found from the file.
   *
   * A comma, semicolon, tab, `|` and a `sep=` line are recognised.
   */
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
  /**
   * By column id, how to read it, whatever the file and the locale suggest.
   *
   * `1.234` and `01/02/2024` are settled for the whole column, by the first of these that applies:
   *
   * 1. The `readings` option.
   *
   * 2. The column's other cells: `2,5` or `25/12/2024`. They must agree by more than three to one.
   *
   * 3. The column's date pattern, or the `locale` if you gave one. The runtime's locale is never used for this.
   *
   * 4. With no locale, the file's other columns of numbers or dates.
   *
   * Otherwise those cells are `ambiguous`.
   *
   * In a percent column, `12.5%` and a workbook cell formatted as a percent are what they show. A bare number is read
   * by the first rule that applies:
   *
   * - If `readings` says `fraction` or `percentage`: `0.5` is 50% or 0.5%.
   * - If the file is a raw export: `0.5` is 50%.
   * - If the header has a `%` sign: `0.5` is 0.5%.
   * - If every cell is a bare number from -1 to 1, and not all are whole: `0.5` is 50%.
   * - In any other case, such as a column that also holds `12.5`: `0.5` is `ambiguous`.
   *
   * A raw export is known by its byte-order mark, commas, headers and raw cells, with a UTC timestamp, a lower-case
   * `true` or `false`, or enum codes beside ISO days. Its points are then decimal points in any locale. Where a person
   * could have written the same bytes and meant something else, the cells are `ambiguous`, and `readings` settles them:
   *
   * - Without those last signs: `1.234` in a locale with a decimal comma, when no other number shows the mark, and
   *   percents unless three in four are below 100%.
   * - With them: a percent column such as `12.5`, where no value is below 100% and one is between 500% and 10,000%.
   */
  readings?: Readonly<Record<string, Reading | readonly Reading[] | undefined>> | undefined;
}

export function limitsOf({ limits }: ReadOptions) {
  return {
    fileBytes: limits?.fileBytes ?? 400e6,
    unpackedBytes: limits?.unpackedBytes ?? 2e9,
    cells: limits?.cells ?? 20e6,
  };
}
