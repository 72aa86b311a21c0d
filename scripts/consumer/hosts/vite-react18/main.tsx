import 'colonnade/styles.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Invoices } from './Invoices.tsx';

hydrateRoot(
  document.querySelector('main')!,
  <StrictMode>
    <Invoices />
  </StrictMode>,
);
