import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';

export default { plugins: [react(), tailwindcss()], build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 } };
