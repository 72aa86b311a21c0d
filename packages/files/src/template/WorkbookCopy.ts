import { translateExport } from '../export/exportMessages';
import type { Archive } from '../workbook/Archive';
import { pacer } from '../pacer';
import { XmlBudget } from './limits';
import { PackedPart, type PackedEntry } from './PackedPart';
import { readElement, type XmlElement } from './XmlElement';

const xlsxType = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** A copy of a workbook with some parts changed. The others are copied without being unpacked. */
export class WorkbookCopy {
  readonly archive: Archive;
  readonly budget: XmlBudget;
  private readonly changes = new Map<string, XmlElement | PackedEntry | null>();
  private readonly roots = new Map<string, XmlElement>();

  constructor(archive: Archive) {
    this.archive = archive;
    this.budget = new XmlBudget(archive.options);
  }

  /** A part's root. Changes to it count once it is `put`. */
  async read(path: string): Promise<XmlElement> {
    if (!this.roots.has(path)) {
      const { archive, budget } = this;
      budget.spend(archive.find(path)?.size ?? 0, 0);
      const xml = await archive.text(path);
      this.roots.set(path, await readElement(archive, path, xml, budget));
    }
    return this.roots.get(path)!;
  }

  async edit(path: string): Promise<XmlElement> {
    const root = await this.read(path);
    this.put(path, root);
    return root;
  }

  /** Adds or replaces a part; `null` deletes it. */
  put(path: string, part: XmlElement | PackedEntry | null): void {
    this.changes.set(this.archive.find(path)?.name ?? path, part);
  }

  async toBlob(): Promise<Blob> {
    const parts = new Map<string, XmlElement | PackedEntry | null>();
    for (const entry of this.archive.entries)
      parts.set(entry.name, { ...entry, packed: new Blob([entry.packed.slice()]) });
    for (const [name, part] of this.changes) parts.set(name, part);

    const files: BlobPart[] = [];
    const directory: BlobPart[] = [];
    let offset = 0;
    let count = 0;
    for (const [path, part] of parts) {
      if (!part) continue;
      const { method, crc, size, packed } = 'packed' in part ? part : await this.pack(part);
      const name = new TextEncoder().encode(path);
      // Version 2.0, UTF-8 names, and 1 January 1980 for a date.
      const shared = [words(20, 0x800, method, 0, 0x21), longs(crc, packed.size, size), words(name.length, 0)];
      files.push(longs(0x04034b50), ...shared, name, packed);
      directory.push(longs(0x02014b50), words(20), ...shared, words(0, 0, 0), longs(0, offset), name);
      offset += 30 + name.length + packed.size;
      if (++count >= 0xffff || Math.max(size, offset) >= 0xffffffff) {
        throw new RangeError(translateExport('exportTooLarge', this.archive.options));
      }
    }
    const listing = new Blob(directory);
    const end = [longs(0x06054b50), words(0, 0, count, count), longs(listing.size, offset), words(0)];
    return new Blob([...files, listing, ...end], { type: xlsxType });
  }

  private async pack(root: XmlElement): Promise<PackedEntry> {
    const part = new PackedPart();
    const pace = pacer(this.archive.options.signal);
    for (const node of root.nodes) {
      const pieces =
        typeof node !== 'string' && node.nodes.length > 0 ? [node.startTag, ...node.nodes, node.endTag] : [node];
      for (const piece of pieces) {
        part.write(piece.toString());
        await pace();
      }
    }
    part.write(root.endTag);
    return part.finish(root.startTag);
  }
}

const words = (...values: number[]) => Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));
const longs = (...values: number[]) => words(...values.flatMap((value) => [value, value >>> 16]));
