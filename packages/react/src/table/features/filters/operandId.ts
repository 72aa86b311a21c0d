export { operandId, valueId } from '@colonnade/columns/internal';
