import { formatHeader, selectColumns, type Column } from '@colonnade/columns';
import { columnsById, findColumn, groupTitles, isUsedIn } from '@colonnade/columns/internal';
import { fold } from '@colonnade/formatters/internal';
import type { IsKnown } from './findHeader';
import { importMessage } from './importMessages';
import type { ImportOptions } from './ImportOptions';

/** For each of a file's columns: a column's id, `null` to pass it over quietly, or `undefined` for an unknown one. */
export type ColumnMatch = readonly (string | null | undefined)[];

/** The columns that an import can fill: those selected, less any that omit `import` or are computed with no setter. */
export function importableColumns<Row>(columns: readonly Column<Row>[], options: ImportOptions = {}): Column<Row>[] {
  return selectColumns(columns, options).filter((it) => isUsedIn(it, 'import') && (!it.accessor || it.setter));
}

const exact = (text: string) => text.trim();
const loose = (text: string) => fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text.trim();

/** A column's names, the most telling first. */
function namesOf<Row>(column: Column<Row>, options: ImportOptions): (readonly string[])[] {
  const header = formatHeader(column, options);
  const titles = groupTitles(column, options);
  const within = (group: string) => [`${group} ${header}`, `${header} ${group}`];
  const grouped = titles.length > 0 ? within(titles.join(' ')) : [header];
  const inner = titles.slice(1).flatMap((_, at) => within(titles.slice(at + 1).join(' ')));
  return [[...grouped, `${header} (${column.id})`], [header], [column.id], [...(column.aliases ?? []), ...inner]];
}

export function knownHeaders<Row>(columns: readonly Column<Row>[], options: ImportOptions): IsKnown {
  const names = [...columns.flatMap((it) => namesOf(it, options).flat()), ...Object.keys(options.mapping ?? {})];
  const known = new Set(names.map(loose));
  return (header) => header !== '' && known.has(loose(header));
}

/** Stage 3: matches a file's headers to columns, each at most once. Change the result freely before converting. */
export function matchColumns<Row>(
  columns: readonly Column<Row>[],
  headers: readonly string[],
  options: ImportOptions = {},
): ColumnMatch {
  const match = headers.map((): ColumnMatch[number] => undefined);
  const byId = columnsById(columns);
  const taken = new Set<string | null>();
  const claim = (id: string | null, keys: string[], names: readonly string[]) => {
    const at = keys.findIndex((key, index) => key !== '' && match[index] === undefined && names.includes(key));
    if (at < 0 || (id !== null && taken.has(id))) return;
    match[at] = id;
    taken.add(id);
  };
  const spellings = [exact, loose].map((spell) => ({ spell, keys: headers.map(spell) }));

  for (const [header, id] of Object.entries(options.mapping ?? {})) {
    if (id !== null) findColumn(byId, id, 'mapping lists');
    const { spell, keys } = spellings[headers.includes(exact(header)) ? 0 : 1]!;
    claim(id, keys, [spell(header)]);
  }
  const importable = new Set(importableColumns(columns, options));
  const named = [...new Set([...importable, ...columns])].map((it) => ({ id: it.id, names: namesOf(it, options) }));
  for (const { spell, keys } of spellings) {
    for (const rank of [0, 1, 2, 3]) for (const { id, names } of named) claim(id, keys, names[rank]!.map(spell));
  }

  // A mended file of rejected rows comes back with the two columns that were added to it.
  const added = [importMessage('fileRejectedLine', options), importMessage('fileRejectedReasons', options)];
  return match.map((id, at) => {
    if (id === undefined) return added.includes(headers[at]!) ? null : undefined;
    return id !== null && importable.has(byId.get(id)!) ? id : null;
  });
}
