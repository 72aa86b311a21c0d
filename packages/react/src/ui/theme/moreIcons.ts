// The icons that a table does not need for its first paint. They load with the parts that show them.
import type { IconShape } from './Icon';

export const CHECK_ICON: IconShape = ['check', 'M3.5 8.5l3 3 6-7'];
export const PLUS_ICON: IconShape = ['plus', 'M8 3.5v9M3.5 8h9'];
export const GROUP_ICON: IconShape = ['group', 'M2.5 3.5h11M6 8h7.5M6 12.5h7.5M3 6v6.5'];
export const TOTAL_ICON: IconShape = ['total', 'M12 3.5H4L8.5 8 4 12.5h8'];
export const GRIP_ICON: IconShape = ['grip', 'M6 3.7v.6M10 3.7v.6M6 7.7v.6M10 7.7v.6M6 11.7v.6M10 11.7v.6'];
export const PIN_ICON: IconShape = ['pin', 'M6 2.5h4M6.5 2.5v4l-2 3h7l-2-3v-4M8 9.5v4'];
export const FIT_ICON: IconShape = ['fit', 'M2.5 3.5v9M13.5 3.5v9M5 8h6M6.5 6.5L5 8l1.5 1.5M9.5 6.5L11 8 9.5 9.5'];
export const HIDE_ICON: IconShape = ['hide', 'M2 8c3.5-5 8.5-5 12 0-3.5 5-8.5 5-12 0M3 13L13 3'];
export const LEFT_ICON: IconShape = ['left', 'M12.5 8h-9M7 4.5L3.5 8 7 11.5'];
export const RIGHT_ICON: IconShape = ['right', 'M3.5 8h9M9 4.5L12.5 8 9 11.5'];
export const TRASH_ICON: IconShape = ['trash', 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9'];
export const REFRESH_ICON: IconShape = ['refresh', 'M13 8a5 5 0 1 1-1.5-3.6M12 2v2.8H9.2'];
export const EDIT_ICON: IconShape = ['edit', 'M3 13l.6-3L11 2.6 13.4 5 6 12.4zM9.5 4.1l2.4 2.4'];
export const CALENDAR_ICON: IconShape = ['calendar', 'M3 4h10v9H3zM3 7h10M5.5 2.5v2M10.5 2.5v2'];
export const UNDO_ICON: IconShape = ['undo', 'M5.5 3.5l-3 3 3 3M2.5 6.5h7a3.2 3.2 0 0 1 0 6.5H7'];
export const REDO_ICON: IconShape = ['redo', 'M10.5 3.5l3 3-3 3M13.5 6.5h-7a3.2 3.2 0 0 0 0 6.5H9'];
