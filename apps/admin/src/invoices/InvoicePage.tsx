import { useColonnade } from 'colonnade';
import { httpSource } from 'colonnade/query';
import { useCallback } from 'react';
import { Link } from 'wouter';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { Page } from '../shell/Page.tsx';
import { useLoad } from '../shell/useLoad.ts';
import type { Invoice } from './invoiceColumns.ts';
import { InvoiceDetails } from './InvoiceDetails.tsx';

export function InvoicePage({ params: { id } }: { params: { id: string } }) {
  return <LoadedInvoice key={id} id={id} />;
}

function LoadedInvoice({ id }: { id: string }) {
  const { locale, timeZone } = useColonnade();
  const load = useCallback(
    async (signal: AbortSignal) => {
      const source = httpSource<Invoice>(`/api/invoices?id=${encodeURIComponent(id)}`);
      return (await source({ limit: 1 }, { signal, locale, timeZone })).rows[0];
    },
    [id, locale, timeZone],
  );
  const found = useLoad(load);
  const invoice = found.status === 'loaded' ? found.data : undefined;
  return (
    <Page title={invoice ? `Invoice ${invoice.number}` : 'Invoice'}>
      <p className="lead">
        {found.status === 'loaded' && !invoice && 'There is no invoice at this address. '}
        <Link href="/invoices">All invoices</Link>
      </p>
      {found.status === 'failed' && <LoadFailure message={found.message} onRetry={found.retry} />}
      {invoice && <InvoiceDetails invoice={invoice} onSaved={found.refresh} />}
    </Page>
  );
}
