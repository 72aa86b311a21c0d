const LONGEST_NAME = 100;

/** A `content-disposition` whose file name holds no path, no control character and nothing that reverses text. */
export function attachment(name: string, extension: string): string {
  const plain = name.replace(/[^\p{L}\p{M}\p{N} ._()-]+/gu, '_').replace(/^[ ._]+/, '');
  const file = `${Array.from(plain).slice(0, LONGEST_NAME).join('').trim() || 'export'}.${extension}`;
  const encoded = encodeURIComponent(file).replaceAll('(', '%28').replaceAll(')', '%29');
  return `attachment; filename="${file.replace(/[^ -~]/gu, '_')}"; filename*=UTF-8''${encoded}`;
}
