import { useEffect, useState } from 'react';
import { onDemand, Spoken } from '../../../ui';
import type { BulkControlsProps } from './BulkControls';

const BulkControls = onDemand(() => import('./BulkControls'), 'BulkControls');
const SpokenCount = onDemand(() => import('./BulkControls'), 'SpokenCount', 'quietly');

/** The count of selected rows and what can be done with them. */
export function BulkBar(props: BulkControlsProps) {
  const [hasShown, setHasShown] = useState(false);
  if (props.count !== 0 && !hasShown) setHasShown(true);
  useEffect(() => BulkControls.preload(), []);
  return (
    <>
      {props.count !== 0 && <BulkControls {...props} />}
      <Spoken>{hasShown && <SpokenCount {...props} />}</Spoken>
    </>
  );
}
