import type { Archive } from './Archive';
import { RichText } from './RichText';

export async function readSharedStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (path === undefined) return strings;
  const rich = new RichText();
  await archive.scan(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      if (name === 'si') strings.push(rich.take());
      else rich.close(name);
    },
  });
  return strings;
}
