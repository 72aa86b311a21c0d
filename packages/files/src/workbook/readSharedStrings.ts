import type { Archive } from './Archive';
import { RichText } from './RichText';

// More than real strings and their cells fit in 2 GB. Twice as many empty ones would pass the longest array of a runtime.
const mostStrings = 2 ** 26;

export async function readSharedStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (path === undefined) return strings;
  const rich = new RichText();
  await archive.scan(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      if (name !== 'si') rich.close(name);
      else if (strings.push(rich.take()) > mostStrings) throw archive.damaged(path);
    },
  });
  return strings;
}
