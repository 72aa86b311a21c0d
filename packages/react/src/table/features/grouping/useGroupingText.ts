import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useColonnade } from '../../../ui';
import { groupingMessages } from '../../../ui/messages/groupingMessages';

export const translateGrouping = /* @__PURE__ */ translator(groupingMessages);

export function useGroupingText() {
  const ctx = useColonnade();
  return (key: keyof typeof groupingMessages, params?: MessageParams) => translateGrouping(key, ctx, params);
}
