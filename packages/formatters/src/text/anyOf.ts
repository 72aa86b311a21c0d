/** The source of a regular expression that matches any of these texts literally, the longest first. */
export function anyOf(texts: Iterable<string>): string {
  const sorted = [...texts].filter(Boolean).sort((a, b) => b.length - a.length);
  return sorted.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|') || '(?!)';
}
