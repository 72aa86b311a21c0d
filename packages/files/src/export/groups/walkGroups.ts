import type { Column } from '@colonnade/columns';
import { columnsById, findColumn, unitOf } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import type { Group, Grouping } from '@colonnade/query';
import { pacer } from '../../pacer';
import { withLabels } from '../withLabels';
import type { GroupWalk, Place } from './Line';

const KEYS_AT_ONCE = 2000;

export interface Level<Row> {
  column: Column<Row>;
  by: Grouping['by'];
}

export function levelsOf<Row>(columns: readonly Column<Row>[], groupings: readonly Grouping[]): Level<Row>[] {
  const byId = columnsById(columns);
  return groupings.map(({ id, by }) => ({ column: findColumn(byId, id, 'a grouping names'), by }));
}

type Keyed = Pick<Group, 'key' | 'label'>;

/** Makes the function that gives keys the labels that a reference has to look up. */
export function keyLabeller<Row>(column: Column<Row>, ctx: ResolvedContext, signal: AbortSignal) {
  // Only the column's type is read, and its new `get`.
  const keyed = { ...column, get: ({ key }: Keyed) => key } as unknown as Column<Keyed>;
  const { columns, lookUp } = withLabels([keyed], ctx);
  return async <Item extends Keyed>(items: readonly Item[]): Promise<readonly Item[]> => {
    if (!column.type.reference?.isLookedUp) return items;
    await lookUp(
      items.filter(({ label }) => !label),
      signal,
    );
    return items.map((item) => ({ ...item, label: item.label ?? unitOf(columns[0]!, item) }));
  };
}

interface Visit extends Place {
  /** From the outermost group down to this one. */
  groups: Group[];
  path: unknown[];
  isInnermost: boolean;
}

interface Route {
  entersClosed: boolean;
  needsLabels: boolean;
  ctx: ResolvedContext;
  signal: AbortSignal;
}

/** Each group before those within it. */
export function walkGroups<Row>(
  walk: GroupWalk<Row>,
  { entersClosed, needsLabels, ctx, signal }: Route,
): AsyncGenerator<Visit, void> {
  const labellers = levelsOf(walk.columns, walk.groupBy).map(({ column }) => keyLabeller(column, ctx, signal));
  const pause = pacer(signal);

  async function* below(above: Group[], isHidden: boolean): AsyncGenerator<Visit, void> {
    const depth = above.length;
    if (depth === labellers.length) return;
    const isInnermost = depth === labellers.length - 1;
    const keys = above.map(({ key }) => key);
    for await (const batch of walk.groups(keys)) {
      for (let from = 0; from < batch.length; from += KEYS_AT_ONCE) {
        const some = batch.slice(from, from + KEYS_AT_ONCE);
        for (const group of needsLabels ? await labellers[depth]!(some) : some) {
          await pause();
          const [groups, path] = [
            [...above, group],
            [...keys, group.key],
          ];
          const isCollapsed = !walk.isOpen(path);
          yield { groups, path, depth, isHidden, isCollapsed, isInnermost };
          if (!isInnermost && (entersClosed || !isCollapsed)) yield* below(groups, isHidden || isCollapsed);
        }
      }
    }
  }
  return below([], false);
}
