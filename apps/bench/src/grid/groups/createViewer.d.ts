import type { Client, View, ViewConfigUpdate } from '@perspective-dev/client';

export type ViewerConfig = ViewConfigUpdate & { table?: string; plugin?: string };

interface Viewer extends HTMLElement {
  load: (client: Client) => Promise<void>;
  restore: (config: ViewerConfig) => Promise<void>;
  getView: () => Promise<View>;
}

export function createViewer(): Promise<Viewer>;
