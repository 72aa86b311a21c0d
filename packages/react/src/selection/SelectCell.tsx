export function SelectCell<Row>(_props: { row: Row; index: number }) {
  return null;
}
