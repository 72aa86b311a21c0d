import { onDemand } from '../../../ui';

/** The first lines of a grouped table need not wait for the code of its menus. */
export const Menu = onDemand(() => import('../../../ui/popups/AnchoredMenu'), 'AnchoredMenu');
