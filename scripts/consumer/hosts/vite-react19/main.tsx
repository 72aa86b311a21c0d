import 'colonnade/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Invoices } from './Invoices.tsx';
import { OwnLayout } from './OwnLayout.tsx';

createRoot(document.querySelector('main')!).render(
  <StrictMode>{location.search === '?parts' ? <OwnLayout /> : <Invoices />}</StrictMode>,
);
