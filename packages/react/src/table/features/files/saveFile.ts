const LONGEST_NAME = 60;

/** Hands a file to the browser, under a name that every file system takes. */
export function saveFile(file: Blob, name: string, extension: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = `${safeName(name, extension)}.${extension}`;
  link.click();
  // Safari reads the address only once the user has allowed the download.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function safeName(name: string, extension: string): string {
  const stem = name.toLowerCase().endsWith(`.${extension}`) ? name.slice(0, -extension.length - 1) : name;
  const plain = stem.replace(/[\s\p{Cc}\p{Bidi_Control}<>:"/\\|?*]+/gu, ' ').replace(/^[ .]+/, '');
  // A name has 255 bytes at most, and a character takes up to four.
  const short = Array.from(plain).slice(0, LONGEST_NAME).join('');
  // Windows drops a dot or a space at the end, and keeps some names for devices.
  return short.replace(/[ .]+$/, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_') || 'table';
}
