import { RecordView } from 'colonnade';
import { Link } from 'wouter';
import { Page } from '../shell/Page.tsx';
import { invoiceColumns } from './invoiceColumns.ts';
import { useInvoices } from './invoiceStore.ts';

export function InvoicePage({ params: { number } }: { params: { number: string } }) {
  const invoice = useInvoices().find((each) => each.number === number);
  return (
    <Page title={`Invoice ${number}`}>
      <p className="lead">
        {!invoice && 'No invoice has this number. '}
        <Link href="/invoices">All invoices</Link>
      </p>
      {invoice && <RecordView columns={invoiceColumns} row={invoice} />}
    </Page>
  );
}
