export { ownEntry as entryFor } from '@colonnade/formatters/internal';
