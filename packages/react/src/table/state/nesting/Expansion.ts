import type { RowId } from '@colonnade/columns';
import { displayText, isBlank } from '@colonnade/formatters/internal';

/** A tree's row by its id, or a group by its keys from the top: `['Europe', '2024-01-01']`. */
export type BranchName = RowId | readonly unknown[];

/** Which groups or rows of a tree are open, as plain data. */
export interface Expansion {
  /** How many levels are open from the top, or `true` for all. By default none. */
  depth?: number | true;
  /** Those below that depth that are open. */
  open?: readonly BranchName[];
  /** Those within that depth that are closed. */
  closed?: readonly BranchName[];
}

/** `true` opens everything, and a number that many levels. */
export type Expanded = boolean | number | Expansion;

// Private-use characters keep a group's key apart from any record's, and a blank apart from any text.
export const keyBelow = (parentKey: string, key: unknown) =>
  `${parentKey}\uE003${isBlank(key) ? '\uE004' : displayText(key)}`;

/** An item's key in the row model. */
export const keyOf = (name: BranchName): string =>
  typeof name === 'object' ? name.reduce<string>(keyBelow, '') : String(name);

function expansionOf(expanded: Expanded): Expansion {
  if (typeof expanded !== 'object') return expanded ? { depth: expanded } : {};
  if (!Array.isArray(expanded)) return expanded;
  throw new TypeError(
    'Colonnade: expanded is true, a depth or { depth, open, closed }. Put a list in { open: [...] }.',
  );
}

/** Answers what is open. */
export class Openness {
  /** How many levels are open by the rule. */
  readonly depth: number;
  private readonly open: ReadonlySet<string>;
  private readonly closed: ReadonlySet<string>;
  /** The depths of the open groups, and -1 for a tree's rows, whose depth a name does not tell. */
  private readonly depths: ReadonlySet<number>;
  /** By depth, the keys on the way to the groups that are listed. */
  private readonly steps: Set<string>[] = [];

  constructor(expanded: Expanded) {
    const { depth = 0, open = [], closed = [] } = expansionOf(expanded);
    this.depth = depth === true ? Infinity : depth;
    this.open = new Set(open.map(keyOf));
    this.closed = new Set(closed.map(keyOf));
    this.depths = new Set(open.map((name) => (typeof name === 'object' ? name.length - 1 : -1)));
    for (const name of [...open, ...closed]) {
      if (typeof name === 'object') name.forEach((key, at) => (this.steps[at] ??= new Set()).add(keyBelow('', key)));
    }
  }

  byDefault(depth: number): boolean {
    return depth < this.depth;
  }

  /** `false` if nothing at this depth is open, which saves asking of each. */
  mayBeOpen(depth: number): boolean {
    return this.byDefault(depth) || this.depths.has(depth) || this.depths.has(-1);
  }

  /** `false` if the rule alone decides for a group with this key at this depth, and for all below it. */
  mayList(key: unknown, depth: number): boolean {
    return !!this.steps[depth]?.has(keyBelow('', key));
  }

  isOpen(key: string, depth: number): boolean {
    return this.open.has(key) || (this.byDefault(depth) && !this.closed.has(key));
  }
}

/** Opens or closes some branches. Only those that then differ from the depth's rule are listed. */
export function withBranches(
  expanded: Expanded,
  branches: readonly { name: BranchName; depth: number }[],
  isOpen: boolean,
): Expansion {
  const { depth: rule, open = [], closed = [] } = expansionOf(expanded);
  const keys = new Set(branches.map(({ name }) => keyOf(name)));
  const others = (names: readonly BranchName[]) => names.filter((name) => !keys.has(keyOf(name)));
  const listed = branches
    .filter(({ depth }) => (rule === true || depth < (rule ?? 0)) !== isOpen)
    .map(({ name }) => name);
  return {
    ...(rule && { depth: rule }),
    open: [...others(open), ...(isOpen ? listed : [])],
    closed: [...others(closed), ...(isOpen ? [] : listed)],
  };
}
