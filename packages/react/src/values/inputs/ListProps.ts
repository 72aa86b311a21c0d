import type { EnumOption } from '@colonnade/columns';
import type { ComponentPropsWithRef } from 'react';

/** What `EnumSelect` gives either kind of list. Codes are text here, as they are in a form. */
export interface ListProps {
  label: string;
  options: readonly EnumOption[];
  root: {
    multiple: boolean;
    value: string | string[] | null;
    onValueChange: (codes: string | string[] | null) => void;
    open: boolean;
    onOpenChange: (open: boolean) => void;
    name: string | undefined;
    required: boolean;
    disabled: boolean;
  };
  trigger: ComponentPropsWithRef<'button'>;
  /** Where the popup is rendered. */
  home: HTMLElement | null;
}
