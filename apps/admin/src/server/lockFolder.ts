import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/**
 * Claims a folder for this process, and gives the function that lets it go. Each process writes its claim before it
 * looks for others, so two that start together cannot both succeed. The claim of a process that has died is removed.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const claimOf = (pid: number) => join(folder, `${pid}.lock`);
  const release = () => rm(claimOf(process.pid), { force: true });
  await mkdir(folder, { recursive: true });
  await writeFile(claimOf(process.pid), '');

  for (const name of await readdir(folder)) {
    const pid = Number(/^(\d+)\.lock$/.exec(name)?.[1]);
    if (!pid || pid === process.pid) continue;
    if (isRunning(pid)) {
      await release();
      throw new Error(
        `${folder} is in use by process ${pid}. Stop it, or set DATA_DIR to another folder. ` +
          `If that process is not this app, delete ${claimOf(pid)}.`,
      );
    }
    await rm(claimOf(pid), { force: true });
  }
  return release;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}
