import shadcn from 'colonnade/shadcn.css?url';
import colonnade from 'colonnade/styles.css?url';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import tailwind from './app.css?url';
import { PAGES } from './pages.tsx';

// The address chooses the page, its stylesheets in order, and where the dark class is.
const options = new URLSearchParams(location.search);
const sheets: Record<string, string> = { tailwind, colonnade, shadcn };
const Page = PAGES[options.get('page') ?? 'classes']!;

await Promise.all(
  (options.get('sheets') ?? 'tailwind,colonnade').split(',').map((name) => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: sheets[name] });
    document.head.append(link);
    return new Promise((resolve) => link.addEventListener('load', resolve));
  }),
);

const main = document.querySelector('main')!;
main.className = 'min-h-screen bg-background p-6 text-foreground';
if (options.has('dark')) document.querySelector(options.get('dark')!)!.classList.add('dark');

createRoot(main).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
