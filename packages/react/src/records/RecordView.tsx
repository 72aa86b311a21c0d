export interface RecordViewProps {}

export function RecordView() {
  return null;
}
