import { useState } from 'react';
import { onDemand } from '../../../ui/popups/onDemand';
import { usePopup } from '../../../ui/popups/placement';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { IconButton } from '../../../ui/theme/Icon';
import type { PartProps } from '../../useDataTable';
import type { ExportJob } from './ExportJob';
import { ImportDialog } from './ImportDialog';

const ExportMenu = onDemand(async () => (await import('./ExportMenu')).ExportMenu);
// It comes with the menu, so that a job never waits for it.
const ExportProgress = onDemand(async () => (await import('./ExportMenu')).ExportProgress);

/** The buttons that import and export. */
export function FileControls<Row>({ table }: PartProps<Row>) {
  const translate = useTranslate();
  const importer = usePopup('dialog');
  const menu = usePopup('menu');
  const [job, setJob] = useState<ExportJob>();
  const { exportable, onImport, label } = table.options;
  return (
    <>
      {onImport && <IconButton icon="upload" label={translate('importButton')} {...importer.trigger} />}
      {onImport && importer.popup && (
        <ImportDialog
          label={label}
          columns={table.columns}
          onClose={importer.popup.onClose}
          onImport={async (rows) => {
            await onImport(rows);
            table.refresh();
          }}
        />
      )}
      {exportable && (
        <>
          <IconButton
            icon="download"
            label={translate('exportButton')}
            data-export
            onPointerEnter={ExportMenu.preload}
            {...menu.trigger}
          />
          {menu.popup && <ExportMenu table={table} job={job} onStart={setJob} {...menu.popup} />}
          {job && <ExportProgress job={job} onChange={setJob} />}
        </>
      )}
    </>
  );
}
