import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';

// By default the compiler passes over a component that it cannot compile, which would prove nothing.
export default { plugins: [react(), babel({ presets: [reactCompilerPreset({ panicThreshold: 'all_errors' })] })] };
