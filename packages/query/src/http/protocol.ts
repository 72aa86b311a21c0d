/** Says what a POST is: `query` or `save`. A form cannot send a header, and another site's script must ask first. */
export const ACTION_HEADER = 'colonnade-action';

/** The parameters that a handler reads, beside filters. */
export const OWN_PARAMS: readonly string[] = [
  'q',
  'sort',
  'offset',
  'limit',
  '_where',
  '_groupBy',
  '_inGroup',
  '_pivotBy',
  '_totalKinds',
  '_searchIn',
  '_totals',
  '_counts',
  '_after',
  '_partial',
  '_locale',
  '_timeZone',
  '_export',
  '_columns',
  '_values',
];
