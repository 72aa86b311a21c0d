import { useId, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { pages } from '../pages.ts';

/** A column beside the page; on a narrow screen, a bar above it whose menu folds away. */
export function Sidebar({ children }: { children: ReactNode }) {
  const [location] = useLocation();
  const [open, setOpen] = useState(false);
  const menuId = useId();

  return (
    <header className="sidebar">
      <div className="brand">
        <img src="/logo.svg" alt="" width={28} height={28} />
        Colonnade Admin
        <button type="button" aria-expanded={open} aria-controls={menuId} onClick={() => setOpen(!open)}>
          Menu
        </button>
      </div>
      <div id={menuId} className="menu" data-open={open || undefined}>
        <nav aria-label="Main">
          {pages.map(({ path, title, icon }) => (
            <Link
              key={path}
              href={path}
              aria-current={path === location ? 'page' : location.startsWith(`${path}/`)}
              onClick={() => setOpen(false)}
            >
              <svg viewBox="0 0 20 20" aria-hidden>
                <path d={icon} />
              </svg>
              {title}
            </Link>
          ))}
        </nav>
        {children}
      </div>
    </header>
  );
}
