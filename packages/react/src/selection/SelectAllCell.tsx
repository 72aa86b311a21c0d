export function SelectAllCell() {
  return null;
}
