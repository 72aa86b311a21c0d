export function RowMenuCell<Row>(_props: { row: Row }) {
  return null;
}
