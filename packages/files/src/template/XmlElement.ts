import type { Archive } from '../workbook/Archive';
import { pacer } from '../pacer';
import { XmlScanner } from '../workbook/XmlScanner';
import type { XmlBudget } from './limits';

const attributes = /\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
const step = 65_536;

/** An element that writes itself back as it was read, except where it was changed. */
export class XmlElement {
  /** Child elements, and raw XML for what lies between them. */
  nodes: (XmlElement | string)[] = [];
  readonly name: string;
  private opening: string;

  constructor(name: string, opening: string) {
    this.name = name;
    this.opening = opening;
  }

  /** The namespace prefix, with its colon. */
  get prefix(): string {
    return /^<([^\s/>:]+:)/.exec(this.opening)?.[1] ?? '';
  }

  get startTag(): string {
    return this.opening.replace(/\/>$/, '>');
  }

  get endTag(): string {
    return `</${this.prefix}${this.name}>`;
  }

  /** The text inside, unescaped. */
  get text(): string {
    let text = '';
    new XmlScanner({ open() {}, text: (piece) => (text += piece) }).push(this.toString());
    return text;
  }

  get(name: string): string | undefined {
    let value: string | undefined;
    new XmlScanner({ open: (_, tag) => (value = tag.get(name)) }).push(this.opening);
    return value;
  }

  /** Sets attributes to values that are already escaped. `undefined` removes one. */
  set(values: Record<string, string | number | undefined>): this {
    const added = Object.entries(values).map(([name, value]) => (value === undefined ? '' : ` ${name}="${value}"`));
    this.opening = this.opening
      .replace(attributes, (whole, name: string) => (Object.hasOwn(values, name) ? '' : whole))
      .replace(/\/?>$/, (end) => added.join('') + end);
    return this;
  }

  all(name: string): XmlElement[] {
    return this.nodes.filter((node): node is XmlElement => typeof node !== 'string' && node.name === name);
  }

  first(name: string): XmlElement | undefined {
    return this.all(name)[0];
  }

  /** Adds a child before the first one that is named in `before`, else at the end: the schema fixes their order. */
  add(name: string, before: readonly string[] = []): XmlElement {
    const child = new XmlElement(name, `<${this.prefix}${name}/>`);
    const at = this.nodes.findIndex((node) => typeof node !== 'string' && before.includes(node.name));
    this.nodes.splice(at < 0 ? this.nodes.length : at, 0, child);
    return child;
  }

  remove(child: XmlElement | undefined): void {
    this.nodes = this.nodes.filter((node) => node !== child);
  }

  copy(): XmlElement {
    const copy = new XmlElement(this.name, this.opening);
    copy.nodes = [...this.nodes];
    return copy;
  }

  toString(): string {
    if (this.nodes.length === 0 && this.opening.endsWith('/>')) return this.opening;
    return this.startTag + this.nodes.join('') + this.endTag;
  }
}

/** The elements at the top of a short text that is known to be well formed. */
export function parseElements(xml: string): XmlElement[] {
  const { push, finish } = treeBuilder(xml);
  push(0, xml.length);
  return finish();
}

/** The root element of a part's text. */
export async function readElement(archive: Archive, path: string, xml: string, budget: XmlBudget): Promise<XmlElement> {
  const { push, finish } = treeBuilder(xml, budget);
  const pace = pacer(archive.options.signal);
  try {
    for (let at = 0; at < xml.length; at += step) {
      push(at, at + step);
      await pace();
    }
    const [root] = finish();
    if (!root) throw archive.damaged(path);
    return root;
  } catch (error) {
    throw error instanceof SyntaxError ? archive.damaged(path) : error;
  }
}

function treeBuilder(xml: string, budget?: XmlBudget) {
  const document = new XmlElement('', '');
  const open = [document];
  let done = 0;
  let passed = 0;
  const reach = (tag: XmlScanner) => {
    if (passed + tag.start > done) open.at(-1)!.nodes.push(xml.slice(done, passed + tag.start));
    done = passed + tag.end;
  };
  const scanner = new XmlScanner({
    open(name, tag) {
      budget?.spend(0, 1);
      reach(tag);
      const element = new XmlElement(name, xml.slice(passed + tag.start, done));
      open.at(-1)!.nodes.push(element);
      open.push(element);
    },
    close(name, tag) {
      reach(tag);
      if (open.pop()?.name !== name) throw new SyntaxError('An element is closed by another.');
    },
  });
  return {
    push: (from: number, to: number) => {
      passed = from - scanner.held;
      scanner.push(xml.slice(from, to));
    },
    finish: () => {
      scanner.finish();
      return document.nodes.filter((node) => typeof node !== 'string');
    },
  };
}
