// This module is the way in to the code for a source, which loads on demand.
export { askSource, sourceBatches } from './askSource';
export { SourceLoader } from './SourceLoader';
