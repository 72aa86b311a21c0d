import type { Plugin } from 'vite';
import { readApi } from './readApi.ts';

const NAME = 'virtual:colonnade-api';
const ID = `\0${NAME}`;

/** Serves the API as a module. After a change to the library, the next load of the page reads it again. */
export const apiModule: Plugin = {
  name: 'colonnade-api',
  resolveId: (name) => (name === NAME ? ID : undefined),
  load: (id) => (id === ID ? `export default ${JSON.stringify(readApi())};` : undefined),
  hotUpdate({ file }) {
    const { moduleGraph } = this.environment;
    const module = moduleGraph.getModuleById(ID);
    if (module && /\/packages\/.*\.tsx?$/.test(file)) moduleGraph.invalidateModule(module);
  },
};
