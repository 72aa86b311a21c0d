export interface Example {
  /** The page's line that holds the example's first line of code, from 1. */
  line: number;
  extension: 'ts' | 'tsx';
  code: string;
}

const extensions = new Map<string, Example['extension']>([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

/** The TypeScript code fences of a Markdown page. */
export function findExamples(markdown: string): Example[] {
  const lines = markdown.split(/\r?\n/);
  const examples: Example[] = [];
  let open: { fence: string; language: string; line: number } | undefined;

  for (const [index, text] of lines.entries()) {
    const [, fence, language = ''] = /^\s*(`{3,}|~{3,})\s*(\S*)/.exec(text) ?? [];
    if (!fence) continue;
    if (!open) {
      open = { fence, language, line: index + 2 };
    } else if (!language && fence.startsWith(open.fence)) {
      const extension = extensions.get(open.language);
      if (extension) examples.push({ line: open.line, extension, code: lines.slice(open.line - 1, index).join('\n') });
      open = undefined;
    }
  }
  if (open) throw new Error(`The code fence on line ${open.line - 1} is never closed.`);
  return examples;
}
