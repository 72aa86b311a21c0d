// What the layers above take from this one. The popups that need Base UI are left out, so that they load on demand.
export { useBrowserLayoutEffect, useHydrated } from './hooks/browser';
export { directionOf, focusedNear, hasFocus, hasSelectedText, isElement, isOnWidget, isPressable } from './hooks/dom';
export { keepsFocus, NO_FORM, rootOf, scaleOf, watchSizes, WIDGET, widgetsIn, windowOf } from './hooks/dom';
export { guardEscape, isCommand, isComposing, shortcutOf, takeKey } from './hooks/keys';
export { followPointer, type PointerPlace } from './hooks/followPointer';
export { Store, useStore } from './hooks/Store';
export { useControlled, useLateOwner } from './hooks/useControlled';
export { useEvent } from './hooks/useEvent';
export { sameItems, useReconciled, useStable } from './hooks/useStable';
export { onDemand } from './popups/onDemand';
export { popupHome, POSITIONER, usePopup, type Anchored } from './popups/placement';
export { SettingsContext, translatorFor, useColonnade, useLinkProps, useTranslate } from './provider/settings';
export type { Settings, Translate } from './provider/settings';
export { Button, IconButton, PageButtons } from './theme/Button';
export { classNames } from './theme/classNames';
export { asError, Failure, leaving, reasonOf, Spoken } from './theme/Failure';
export { Icon, type IconName } from './theme/Icon';
export { Input } from './theme/Input';
