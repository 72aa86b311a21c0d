import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The public variables that reach a real property of the built stylesheet, directly or through other variables. */
export function variablesInUse(): string[] {
  const css = readFileSync(createRequire(import.meta.url).resolve('colonnade/styles.css'), 'utf8');
  const code = css.replaceAll(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g, '');
  const declarations = [...code.matchAll(/([\w-]+)\s*:([^;{}]*)[;}]/g)].map(([, name = '', value = '']) => ({
    name,
    reads: [...value.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, variable = '']) => variable),
  }));
  const used = new Set(declarations.flatMap(({ name, reads }) => (name.startsWith('--') ? [] : reads)));
  // A set's loop also visits what is added on the way.
  for (const variable of used) {
    for (const { name, reads } of declarations) if (name === variable) reads.forEach((read) => used.add(read));
  }
  return [...used].filter((name) => name.startsWith('--colonnade-')).toSorted();
}
