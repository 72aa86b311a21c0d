import { parseSync, type ESTree } from 'vite';

type Field = Exclude<ESTree.ObjectExpression['properties'][number], { type: 'SpreadElement' }>;
type Fields = Map<string, Field>;

/** Each story of a file as code for an app: a component, after the imports and declarations that it uses. */
export function storyCode(source: string): Map<string, string> {
  const { body } = parseSync('stories.tsx', source).program;
  const text = (node: { start: number; end: number }) => source.slice(node.start, node.end);
  const objects = new Map<string, ESTree.Node | null>();
  const stories: string[] = [];
  const shared: { names: string[]; write: (used: string[]) => string }[] = [];

  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') {
      if (node.declaration.type !== 'Identifier') objects.set('meta', node.declaration);
    } else if (node.type === 'ImportDeclaration') {
      const write = (used: string[]) => {
        const kept = node.specifiers.filter(({ local }) => used.includes(local.name)).map(text);
        return `import ${node.importKind === 'type' ? 'type ' : ''}{ ${kept.join(', ')} } from ${text(node.source)};`;
      };
      shared.push({ names: node.specifiers.map(({ local }) => local.name), write });
    } else {
      const isStory = node.type === 'ExportNamedDeclaration';
      for (const [name, value] of declared(isStory ? node.declaration : node)) {
        objects.set(name, value);
        if (isStory) stories.push(name);
        else if (name !== 'meta') shared.push({ names: [name], write: () => `\n${text(node)}` });
      }
    }
  }

  function fields(node: ESTree.Node | null | undefined): Fields {
    if (node?.type === 'TSSatisfiesExpression') return fields(node.expression);
    if (node?.type === 'Identifier') return fields(objects.get(node.name));
    if (node?.type !== 'ObjectExpression') return new Map();
    return new Map(
      node.properties.flatMap((part) =>
        part.type === 'SpreadElement' ? [...fields(part.argument)] : [[text(part.key), part] as const],
      ),
    );
  }

  /** A value's text, without the indent that it had in the story. */
  function outdented(node: { start: number; end: number }) {
    const [indent = ''] = /^ */.exec(source.slice(source.lastIndexOf('\n', node.start) + 1)) ?? [];
    return text(node).replaceAll(`\n${indent}`, '\n');
  }

  function attribute([name, { value, method }]: [string, Field]) {
    const code = outdented(value);
    if (method) return `${name}={${'async' in value && value.async ? 'async ' : ''}function ${code}}`;
    if (code === 'true') return name;
    return /^'[^'"\\]*'$/.test(code) ? `${name}="${code.slice(1, -1)}"` : `${name}={${code}}`;
  }

  function component(name: string) {
    const levels = [fields(objects.get('meta')), fields(objects.get(name))];
    const merged = new Map(levels.flatMap((level) => [...level]));
    const args = levels.flatMap((level) => level.get('args')?.value ?? []);
    const props = [...new Map(args.flatMap((node) => [...fields(node)]))];
    const given = props.filter(([, { value }]) => text(value) !== 'undefined');
    const spreads = args.filter(({ type }) => type !== 'ObjectExpression').map(outdented);
    const render = merged.get('render')?.value;

    if (render && 'params' in render && render.body) {
      const entries = [...given.map(([, field]) => outdented(field)), ...spreads.map((code) => `...${code}`)];
      const lead = render.params.length > 0 ? `const args = {\n${indented(entries.join(',\n'))},\n} as const;\n\n` : '';
      const code = outdented(render.body);
      const block = render.body.type === 'BlockStatement' ? code : `{\n${indented(`return ${code};`)}\n}`;
      return `${lead}export function Example() ${block}`;
    }
    const type = merged.get('component');
    if (!type) throw new Error(`The story ${name} needs a component or an inline render function.`);
    const attributes = [...given.map(attribute), ...spreads.map((code) => `{...${code}}`)];
    const element = `<${text(type.value).replace(/<.*/, '')}\n${indented(attributes.join('\n'))}\n/>`;
    return `export function Example() {\n${indented(`return (\n${indented(element)}\n);`)}\n}`;
  }

  // From the last to the first, since a declaration uses only those above it.
  const withWhatItUses = (example: string) =>
    shared.reduceRight((code, { names, write }) => {
      const words = code.replaceAll(/'[^'\n]*'|"[^"\n]*"/g, '').match(/[\w$]+(?![\w$=])/g);
      const used = names.filter((name) => words?.includes(name));
      return used.length > 0 ? `${write(used)}\n${code}` : code;
    }, `\n${example}`);

  return new Map(stories.map((name) => [name, withWhatItUses(component(name))]));
}

function declared(node: ESTree.Node | null): [string, ESTree.Node | null][] {
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id, init }) => (id.type === 'Identifier' ? [[id.name, init]] : []));
  return node && 'id' in node && node.id?.type === 'Identifier' ? [[node.id.name, null]] : [];
}

const indented = (code: string) => code.replaceAll(/^(?=.)/gm, '  ');
