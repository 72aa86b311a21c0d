export const figure = (value: number | undefined) => value?.toFixed(Math.abs(value) < 10 && value % 1 ? 1 : 0) ?? '';
export const verdict = (isMet: boolean) => (isMet ? 'met' : '**missed**');

/** How many times better `ours` is than the best of `theirs`, and the verdict if every one of those was measured. */
export function leadCells(ours: number | undefined, theirs: (number | undefined)[], target?: number): string[] {
  const measured = theirs.filter((value) => value !== undefined);
  if (ours === undefined || measured.length === 0) return ['', ''];
  const best = Math.min(...measured);
  const ratio = ours > 0 ? `${(best / ours).toFixed(2)}×` : '';
  if (target === undefined) return [ratio, ''];
  const outcome = measured.length < theirs.length ? 'not judged' : verdict(ours * target <= best);
  return [ratio, `${Number(target.toFixed(2))}× ${outcome}`];
}

export function markdownTable(header: string[], rows: string[][]): string {
  const rule = header.map((_, index) => (index === 0 ? '---' : '---:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
