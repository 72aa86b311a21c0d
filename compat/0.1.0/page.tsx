// The app's page. With the hash #prefix, its link is read as that of a table which shares its page.
import { DataTable, useDataTable, useUrlQuery } from 'colonnade';
import 'colonnade/styles.css';
import { useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { columns, defaultQuery, rows } from './app.ts';

function Orders() {
  const url = useUrlQuery(columns, { defaultQuery, ...(location.hash === '#prefix' && { prefix: 'orders' }) });
  const options = { label: 'Orders', columns, rows, storageKey: 'orders', ...url };
  const { query, layout, setLayout } = useDataTable(options);
  useEffect(() => void Object.assign(window, { orders: { query, layout, setQuery: url.onQueryChange, setLayout } }));
  return <DataTable {...options} />;
}

createRoot(document.body.appendChild(document.createElement('main'))).render(<Orders />);
