export { formatOperand } from '@colonnade/columns/internal';
