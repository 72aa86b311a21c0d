/** Runs two quoted texts that meet into one, since `""` between them could be read as a quote. */
export const joinLiterals = (code: string) => code.replace(/\\.|(?:"[^"]*")+/g, (run) => run.replaceAll('""', ''));

/** Text that a number format shows as it is. Direction marks are dropped: a sheet sets its own direction. */
export function formatLiteral(text: string): string {
  const plain = text.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '').replace(/\s/g, ' ');
  return plain.replace(/"|[^"]+/g, (run) => (run === '"' ? '\\"' : /^[ :-]+$/.test(run) ? run : `"${run}"`));
}
