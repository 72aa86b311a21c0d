import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/sourceAliases.ts';

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      ...sourceAliases,
      // The package ships its data files but leaves them out of its exports map.
      { find: 'vega-datasets/data', replacement: join(import.meta.dirname, 'node_modules/vega-datasets/data') },
    ],
  },
});
