import type { RowId, SaveIssue } from '@colonnade/columns';
import type { Saving, Tables } from '../dialects/Saving';
import { inSavepoint } from '../sql/transactions';

/** One row's statement. It may be run again after being undone. */
export interface Write {
  id: RowId;
  run(): Promise<unknown>;
  /** Words an error, if it is a refusal. */
  issueOf(error: unknown): SaveIssue | undefined;
}

// Each pass lets through the rows that were waiting for another, as a parent does for its child's deletion.
const MOST_PASSES = 10;

async function oneByOne(trx: Tables, writes: readonly Write[]): Promise<SaveIssue[]> {
  const refused = new Map<Write, SaveIssue>();
  for (let pass = 0, waiting = writes; pass < MOST_PASSES; pass++) {
    refused.clear();
    for (const write of waiting) {
      await inSavepoint(trx, () => write.run()).catch((error: unknown) => {
        const issue = write.issueOf(error);
        if (!issue) throw error;
        refused.set(write, { id: write.id, ...issue });
      });
    }
    if (refused.size === waiting.length) break;
    waiting = [...refused.keys()].toReversed();
  }
  return writes.flatMap((write) => refused.get(write) ?? []);
}

/**
 * Makes every write that the database accepts, and gives an issue for each other. Most saves pass at the first try,
 * which spares them a savepoint per row. Deferred constraints are the app's to check in a transaction of its own.
 */
export async function runWrites(
  trx: Tables,
  writes: readonly Write[],
  deferred: Pick<Saving, 'checkDeferred'> | undefined,
): Promise<SaveIssue[]> {
  const checkDeferred = () => deferred?.checkDeferred?.(trx);
  async function together() {
    for (const write of writes) await write.run();
    return [];
  }
  for (const attempt of [together, () => oneByOne(trx, writes)]) {
    try {
      return await inSavepoint(trx, async () => {
        const issues = await attempt();
        await checkDeferred();
        return issues;
      });
    } catch (error) {
      if (!writes[0]?.issueOf(error)) throw error;
    }
  }
  // A deferred constraint does not say which row broke it, unless it is checked after each.
  await checkDeferred();
  return oneByOne(trx, writes);
}
