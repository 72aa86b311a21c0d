// JavaScript, to keep the viewer's types out of the project: they change the type of `querySelector` everywhere.
import perspectiveViewer from '@perspective-dev/viewer';
import '@perspective-dev/viewer-datagrid';
import '@perspective-dev/viewer/dist/css/pro.css';
import wasm from '@perspective-dev/viewer/dist/wasm/perspective-viewer.wasm?url';

export async function createViewer() {
  await perspectiveViewer.init_client(fetch(wasm));
  return document.createElement('perspective-viewer');
}
