import type { Field } from './Field';

/** A row of a statement's result. Every value is text. */
export type TextRow = Record<string, string | null>;

type Tree = Map<string, Field | Tree>;

const readField = (field: Field, text: string | null | undefined) =>
  text === null || text === undefined ? null : field.read(text);

/** Makes the function that nests a result's values by their paths. A parent with nothing in it is `null`. */
export function rowBuilder<Row>(fields: readonly Field[]): (record: TextRow) => Row {
  const ids = fields.map(({ id }) => id);
  const root: Tree = new Map();
  for (const field of fields) {
    // Where the parent is a field itself, the key keeps its dots, and such a key wins when the row is read.
    const steps = ids.some((id) => field.id.startsWith(`${id}.`)) ? [field.id] : field.id.split('.');
    let tree = root;
    for (const step of steps.slice(0, -1)) {
      const known = tree.get(step);
      const child: Tree = known instanceof Map ? known : new Map();
      tree.set(step, child);
      tree = child;
    }
    tree.set(steps.at(-1)!, field);
  }
  const build = objectBuilder(root);
  // The columns vouch for the shape.
  return (record) => build(record) as Row;
}

function objectBuilder(tree: Tree, isNested = false): (record: TextRow) => object | null {
  const parts = [...tree].map(([key, node]) => ({
    key,
    read: node instanceof Map ? objectBuilder(node, true) : (record: TextRow) => readField(node, record[node.alias]),
  }));
  return (record) => {
    const object: Record<string, unknown> = {};
    let isEmpty = isNested;
    for (const { key, read } of parts) {
      const value = read(record);
      if (value !== null) isEmpty = false;
      if (key !== '__proto__') object[key] = value;
      else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    }
    return isEmpty ? null : object;
  };
}
