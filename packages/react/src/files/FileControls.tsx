import { useState } from 'react';
import type { PartProps } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { usePopup } from '../popups/usePopup';
import { onDemand } from '../state/onDemand';
import { IconButton } from '../theme/IconButton';
import type { ExportJob } from './ExportJob';
import { ImportDialog } from './ImportDialog';

const ExportMenu = onDemand(async () => (await import('./ExportMenu')).ExportMenu);
// It comes with the menu, so that a job never waits for it.
const ExportProgress = onDemand(async () => (await import('./ExportMenu')).ExportProgress);

/** The buttons that import and export. */
export function FileControls<Row>({ table }: PartProps<Row>) {
  const say = useSay();
  const importer = usePopup('dialog');
  const menu = usePopup('menu');
  const [job, setJob] = useState<ExportJob>();
  const { exportable, onImport, label } = table.options;
  return (
    <>
      {onImport && <IconButton icon="upload" label={say('importButton')} {...importer.trigger} />}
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
            label={say('exportButton')}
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
