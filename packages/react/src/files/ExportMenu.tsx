import type { PartProps } from '../data-table/useDataTable';
import { AnchoredMenu } from '../popups/AnchoredMenu';
import type { Anchored } from '../popups/placement';
import { exportJob, type ExportJob } from './ExportJob';
import { useFileSay } from './useFileSay';
import { useSay } from '../messages/useSay';

export { ExportProgress } from './ExportProgress';

interface ExportMenuProps<Row> extends PartProps<Row>, Anchored {
  job: ExportJob | undefined;
  onStart: (job: ExportJob) => void;
}

export function ExportMenu<Row>({ table, job, onStart, anchor, onClose }: ExportMenuProps<Row>) {
  const say = useSay();
  const sayFile = useFileSay();
  const entry = (label: string, format: 'xlsx' | 'csv', rows: 'matching' | 'selected') => ({
    label,
    disabled: job && !job.outcome,
    onSelect: () => onStart(exportJob(table, format, rows, anchor)),
  });
  const groups = [
    table.selectedCount === 0
      ? []
      : [
          entry(sayFile('exportSelectedExcel'), 'xlsx', 'selected'),
          entry(sayFile('exportSelectedCsv'), 'csv', 'selected'),
        ],
    [entry(sayFile('exportMatchingExcel'), 'xlsx', 'matching'), entry(sayFile('exportMatchingCsv'), 'csv', 'matching')],
  ];
  return <AnchoredMenu anchor={anchor} onClose={onClose} label={say('exportButton')} align="end" groups={groups} />;
}
