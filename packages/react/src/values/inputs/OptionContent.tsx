import type { EnumOption } from '@colonnade/columns';
import { Icon } from '../../ui/theme/Icon';
import { Badge } from '../cells/valueContent';

export function OptionLabel({ option: { label, tone } }: { option: EnumOption }) {
  return tone ? <Badge tone={tone}>{label}</Badge> : <bdi>{label}</bdi>;
}

export function OptionContent({ option }: { option: EnumOption }) {
  return (
    <>
      <span className="colonnade-select-option-text">
        <OptionLabel option={option} />
        {option.description && <span className="colonnade-select-note">{option.description}</span>}
      </span>
      <Icon name="check" />
    </>
  );
}
