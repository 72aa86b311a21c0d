import { useEffect, useState } from 'react';
import { onDemand, Spoken, useTranslate } from '../../../ui';
import type { BulkControlsProps } from './BulkControls';

const BulkControls = onDemand(() => import('./BulkControls'), 'BulkControls');

interface BulkBarProps extends BulkControlsProps {
  count: number | undefined;
  exceptions: number | undefined;
}

/** The count of selected rows and what can be done with them. */
export function BulkBar(props: BulkBarProps) {
  const { count, exceptions } = props;
  const translate = useTranslate();
  const [hasShown, setHasShown] = useState(false);
  if (count !== 0 && !hasShown) setHasShown(true);
  useEffect(() => BulkControls.preload(), []);

  const uncounted = exceptions
    ? translate('selectedUncountedExcept', { count: exceptions })
    : translate('selectedUncounted');
  const text = count === undefined ? uncounted : translate('selectedCount', { count });
  const spoken = count === undefined ? text : translate(count > 0 ? 'selectedRowCount' : 'selectedNone', { count });
  return (
    <>
      {count !== 0 && <BulkControls {...props} text={text} />}
      <Spoken>{hasShown && spoken}</Spoken>
    </>
  );
}
