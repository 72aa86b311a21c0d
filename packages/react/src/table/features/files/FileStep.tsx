import type { Column } from '@colonnade/columns';
import { exportCsv, exportXlsx } from '@colonnade/files';
import { useRef } from 'react';
import { Button, Icon, useColonnade } from '../../../ui';
import { saveFile } from './saveFile';
import { useFileTranslate } from './useFileTranslate';

interface FileStepProps<Row> {
  label: string;
  importable: readonly Column<Row>[];
  onFile: (file: File) => void;
  onError: (error: unknown) => void;
}

/** Where a file is chosen. The dialog as a whole takes a dropped one. */
export function FileStep<Row>({ label, importable, onFile, onError }: FileStepProps<Row>) {
  const translate = useFileTranslate();
  const ctx = useColonnade();
  const input = useRef<HTMLInputElement>(null);

  function saveEmpty(format: 'xlsx' | 'csv'): void {
    // No value leaves, so a column that is kept from exports can still be named.
    const columns = importable.map((column) => ({ ...column, hidden: false, omit: [] }));
    const making =
      format === 'csv' ? exportCsv(columns, [], ctx) : exportXlsx(columns, [], { ...ctx, sheetName: label });
    making.then((file) => saveFile(file, label, format), onError);
  }

  return (
    <>
      <div className="colonnade-importer-drop">
        <Icon name="upload" />
        <span>{translate('importerDropHint')}</span>
        <Button look="primary" data-autofocus onClick={() => input.current?.click()}>
          {translate('importerChooseFile')}
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          accept=".xlsx,.xlsm,.xls,.xlsb,.ods,.csv,.tsv,.txt"
          onChange={({ target }) => {
            const file = target.files?.[0];
            // Or the same file, once mended, could not be chosen again.
            target.value = '';
            if (file) onFile(file);
          }}
        />
      </div>
      <div className="colonnade-importer-line" data-centred>
        <Button look="quiet" onClick={() => saveEmpty('xlsx')}>
          {translate('importerEmptyExcel')}
        </Button>
        <Button look="quiet" onClick={() => saveEmpty('csv')}>
          {translate('importerEmptyCsv')}
        </Button>
      </div>
    </>
  );
}
