import { useState } from 'react';
import { IconButton, onDemand, usePopup, useTranslate } from '../../../ui';
import type { Feature } from '../../grid/Feature';
import type { TableState } from '../../state/store';
import type { SelectionState } from '../selection/useSelection';
import type { ExportJob } from './ExportMenu';
import { ImportDialog } from './ImportDialog';

const ExportMenu = onDemand(async () => (await import('./ExportMenu')).ExportMenu);
// It comes with the menu, so that a job never waits for it.
const ExportProgress = onDemand(async () => (await import('./ExportMenu')).ExportProgress);

/** How a table's exported file is made. */
export interface ExportSettings {
  /** The file's name, to which `.xlsx` or `.csv` is added. By default the table's `label`. */
  fileName?: string;
  /** The name of the workbook's sheet. By default the table's `label`. */
  sheetName?: string;
  /** Ends a workbook with a row of totals, for the columns that have a `total`. By default only for groups and trees. */
  totals?: boolean;
}

/** The props that give a table export and import. */
export interface FileOptions<Row> {
  /** Adds a menu that saves the shown columns of the matching or the selected rows, for Excel or as CSV. */
  exportable?: boolean | ExportSettings;
  /**
   * Adds a button that imports a file. Called with its valid rows once the user confirms; they hold only the columns
   * that the file has. Reject to keep the dialog open, with your error's message.
   */
  onImport?: (rows: Row[]) => unknown;
}

export interface FileControlsProps<Row> {
  table: TableState<Row, FileOptions<Row>>;
  selected: SelectionState<Row>;
}

export function filesFeature<Row>(table: FileControlsProps<Row>['table'], selected: SelectionState<Row>): Feature<Row> {
  const { exportable, onImport } = table.options;
  return { slots: { toolbarEnd: (exportable || onImport) && <FileControls table={table} selected={selected} /> } };
}

/** The buttons that import and export. */
function FileControls<Row>({ table, selected }: FileControlsProps<Row>) {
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
          {menu.popup && <ExportMenu table={table} selected={selected} job={job} onStart={setJob} {...menu.popup} />}
          {job && <ExportProgress job={job} onChange={setJob} />}
        </>
      )}
    </>
  );
}
