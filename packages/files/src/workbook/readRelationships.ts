import type { Archive } from './Archive';

export interface Relationship {
  id: string | undefined;
  /** The type's last word, such as `worksheet`, which strict and transitional files share. */
  kind: string;
  path: string;
}

// Each takes several times the memory of its tag, so the limit on unpacked bytes alone would let them fill it.
const mostRelationships = 2 ** 18;

const folderOf = (part: string) => part.slice(0, part.lastIndexOf('/') + 1);

/** Where a part's relationships are kept. The package's own part is `''`. */
export function relationshipsPath(part: string): string {
  return `${folderOf(part)}_rels/${part.slice(folderOf(part).length)}.rels`;
}

/** The parts that a part points to. */
export async function readRelationships(archive: Archive, part: string): Promise<Relationship[]> {
  const found: Relationship[] = [];
  if (!archive.find(relationshipsPath(part))) return found;
  await archive.scan(relationshipsPath(part), {
    open(name, tag) {
      if (name !== 'Relationship' || tag.get('TargetMode') === 'External') return;
      if (found.length >= mostRelationships) throw archive.damaged(relationshipsPath(part));
      const target = (tag.get('Target') ?? '').replaceAll('\\', '/');
      const path = normalize(target.startsWith('/') ? target : folderOf(part) + target);
      // Some writers mean a path from the root but leave out its slash.
      const fromRoot = !archive.find(path) && archive.find(target);
      found.push({ id: tag.get('Id'), kind: tag.get('Type')?.split('/').pop() ?? '', path: fromRoot ? target : path });
    },
  });
  return found;
}

function normalize(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
