export { exportMessages } from './exportMessages';
