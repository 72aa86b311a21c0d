import { AnchoredMenu } from '../../../ui/popups/AnchoredMenu';
import type { Anchored } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import type { PartProps } from '../../useDataTable';
import { exportJob, type ExportJob } from './ExportJob';
import { useFileTranslate } from './useFileTranslate';

export { ExportProgress } from './ExportProgress';

interface ExportMenuProps<Row> extends PartProps<Row>, Anchored {
  job: ExportJob | undefined;
  onStart: (job: ExportJob) => void;
}

export function ExportMenu<Row>({ table, job, onStart, anchor, onClose }: ExportMenuProps<Row>) {
  const translate = useTranslate();
  const translateFile = useFileTranslate();
  const entry = (label: string, format: 'xlsx' | 'csv', rows: 'matching' | 'selected') => ({
    label,
    disabled: job && !job.outcome,
    onSelect: () => onStart(exportJob(table, format, rows, anchor)),
  });
  const groups = [
    table.selectedCount === 0
      ? []
      : [
          entry(translateFile('exportSelectedExcel'), 'xlsx', 'selected'),
          entry(translateFile('exportSelectedCsv'), 'csv', 'selected'),
        ],
    [
      entry(translateFile('exportMatchingExcel'), 'xlsx', 'matching'),
      entry(translateFile('exportMatchingCsv'), 'csv', 'matching'),
    ],
  ];
  return (
    <AnchoredMenu anchor={anchor} onClose={onClose} label={translate('exportButton')} align="end" groups={groups} />
  );
}
