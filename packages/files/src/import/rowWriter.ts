type Fields = Record<string, unknown>;

/** Makes rows in place, where `setCell` would copy the row for each cell. */
export interface RowWriter {
  /** A new row with `null` at every path. */
  create: () => Fields;
  /** For each id, the function that writes its value into a row from `create`. */
  writers: Map<string, (row: Fields, value: unknown) => void>;
}

export function rowWriter(ids: readonly string[]): RowWriter {
  // Where `a` is a column itself, it cannot also be the parent of `a.b`, which is then a key with a dot.
  const paths = ids.map((id) => (ids.some((other) => id.startsWith(`${other}.`)) ? [id] : id.split('.')));
  return { create: creator(paths), writers: new Map(ids.map((id, at) => [id, writer(paths[at]!)])) };
}

/** Every key is an own key of the template and so of its copies, which makes writing to `__proto__` harmless. */
function creator(paths: string[][]): () => Fields {
  const template = Object.fromEntries(paths.map(([key]) => [key, null]));
  const parents = [...new Set(paths.filter((path) => path.length > 1).map(([key]) => key!))].map((key) => ({
    key,
    create: creator(paths.filter(([head]) => head === key).map((path) => path.slice(1))),
  }));
  return () => {
    const row: Fields = { ...template };
    for (const { key, create } of parents) row[key] = create();
    return row;
  };
}

function writer([key = '', ...rest]: string[]): (row: Fields, value: unknown) => void {
  if (rest.length === 0) return (row, value) => void (row[key] = value);
  const write = writer(rest);
  // `create` put an object there.
  return (row, value) => write(row[key] as Fields, value);
}
