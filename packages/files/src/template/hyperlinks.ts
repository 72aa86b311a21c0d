import { relationshipsPath } from '../workbook/readRelationships';
import { areaOf, holds, overlaps, referenceOf, without, type Area } from './Area';
import type { WorkbookCopy } from './WorkbookCopy';
import type { XmlElement } from './XmlElement';

/** Takes the links off the cells that were written. A link over a range keeps the rest of its cells. */
export async function dropHyperlinks(
  workbookCopy: WorkbookCopy,
  path: string,
  root: XmlElement,
  written: Area[],
): Promise<void> {
  const list = root.first('hyperlinks');
  if (!list) return;
  const merges = new Set(
    root
      .first('mergeCells')
      ?.all('mergeCell')
      .map((merge) => merge.get('ref')),
  );
  const unused = new Set<string | undefined>();
  list.nodes = list.all('hyperlink').flatMap((link) => {
    const reference = link.get('ref');
    const area = areaOf(reference);
    const covering = written.filter((each) => overlaps(each, area));
    if (covering.length === 0) return [link];
    unused.add(link.get('id'));
    // Merged cells are one cell to the reader.
    if (merges.has(reference) && covering.some((each) => holds(each, area.top, area.left))) return [];
    return covering
      .reduce((parts, each) => parts.flatMap((part) => without(part, each)), [area])
      .map((part) => link.copy().set({ ref: referenceOf(part), 'xr:uid': undefined }));
  });
  // The schema forbids an empty list.
  if (list.nodes.length === 0) root.remove(list);

  unused.delete(undefined);
  for (const link of list.all('hyperlink')) unused.delete(link.get('id'));
  if (unused.size === 0 || !workbookCopy.archive.find(relationshipsPath(path))) return;
  const relationships = await workbookCopy.edit(relationshipsPath(path));
  relationships.nodes = relationships.all('Relationship').filter((each) => !unused.has(each.get('Id')));
}
