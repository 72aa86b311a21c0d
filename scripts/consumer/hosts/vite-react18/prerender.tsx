import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { Invoices } from './Invoices.tsx';

console.error = console.warn = (...said) => {
  throw new Error(`Rendering on the server was not quiet: ${said.join(' ')}`);
};

const html = renderToString(<Invoices />);
writeFileSync('dist/index.html', readFileSync('dist/index.html', 'utf8').split('<main>').join(`<main>${html}`));
