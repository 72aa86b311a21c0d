export { isOp, OPS } from '../Query';
export { splitList } from '../url/commaList';
export { filterName } from '../url/decodeQuery';
export { httpMessages } from './httpMessages';
export { ACTION_HEADER, OWN_PARAMS } from './protocol';
export { fromWireJson, toWireJson } from './wireJson';
