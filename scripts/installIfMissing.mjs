// `pnpm pack`, unlike `pnpm run`, installs nothing first. This is JavaScript because the repository's own Node is one
// of the things that may be missing.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/tsdown')) execSync('npx -y pnpm@12 install', { stdio: 'inherit' });
