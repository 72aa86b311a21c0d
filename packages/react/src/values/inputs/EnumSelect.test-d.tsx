import { EnumSelect } from 'colonnade';
import { defineEnum, enumOptions } from 'colonnade/columns';
import { expectTypeOf } from 'vitest';

const Status = defineEnum(['draft', 'paid']);
type Code = 'draft' | 'paid';

export const accepted = [
  <EnumSelect
    key="one"
    label="Status"
    options={Status}
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Code | null>()}
  />,
  <EnumSelect
    key="many"
    label="Status"
    options={enumOptions(Status)}
    multiple
    onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Code[]>()}
  />,
];

// @ts-expect-error: not a code of the enum
export const unknownCode = <EnumSelect label="Status" options={Status} value="void" />;
// @ts-expect-error: an array needs `multiple`
export const array = <EnumSelect label="Status" options={Status} value={['paid']} />;
// @ts-expect-error: `multiple` needs an array
export const single = <EnumSelect label="Status" options={Status} multiple value="paid" />;
// @ts-expect-error: a dropdown needs a label
export const unlabelled = <EnumSelect options={Status} />;
