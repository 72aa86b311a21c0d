declare module 'virtual:colonnade-api' {
  const items: import('./ApiItem.ts').ApiItem[];
  export default items;
}
