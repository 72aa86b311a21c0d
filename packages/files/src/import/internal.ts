export { importMessages } from './importMessages';
