import { Link } from 'wouter';
import { Page } from '../shell/Page.tsx';
import { InvoiceDetails } from './InvoiceDetails.tsx';
import { useInvoices } from './invoiceStore.ts';

export function InvoicePage({ params: { number } }: { params: { number: string } }) {
  const invoice = useInvoices().find((each) => each.number === number);
  return (
    <Page title={`Invoice ${number}`}>
      <p className="lead">
        {!invoice && 'No invoice has this number. '}
        <Link href="/invoices">All invoices</Link>
      </p>
      {invoice && <InvoiceDetails key={number} invoice={invoice} />}
    </Page>
  );
}
