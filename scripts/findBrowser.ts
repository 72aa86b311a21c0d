import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright';

/** The path of a Chrome or Chromium: `CHROME_PATH`, else one in a usual place, else one that this call installs. */
export function findBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is "${chosen}", which does not exist. Correct or unset it.`);
    return chosen;
  }

  const found = installedBrowser();
  if (found) return found;

  installBrowser();
  const installed = installedBrowser();
  if (!installed) throw new Error('Chromium could not be installed. Install Chrome, or set CHROME_PATH.');
  return installed;
}

function installedBrowser(): string | undefined {
  return [...usualPlaces(), chromium.executablePath()].find((path) => existsSync(path));
}

function usualPlaces(): string[] {
  const { env, platform } = process;
  if (platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((name) => join(folder, `${name}.app`, 'Contents', 'MacOS', name)),
    );
  }
  if (platform === 'win32') {
    const folders = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter((it) => it !== undefined);
    return ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'].flatMap((program) =>
      folders.map((folder) => join(folder, program)),
    );
  }
  const folders = [...(env.PATH ?? '').split(delimiter), '/usr/bin', '/opt/google/chrome', '/snap/bin'].filter(Boolean);
  return ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
}

function installBrowser(): void {
  // Ubuntu has /etc/debian_version too, but its chromium package only points to a snap.
  const isDebian = existsSync('/etc/dpkg/origins/debian') && !existsSync('/etc/dpkg/origins/ubuntu');
  if (isDebian && process.getuid?.() === 0) {
    console.log("No Chrome or Chromium found: installing Debian's chromium package.");
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
    execFileSync('apt-get', ['update'], options);
    execFileSync('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium'], options);
  } else {
    console.log("No Chrome or Chromium found: installing Playwright's Chromium.");
    const cli = join(dirname(createRequire(import.meta.url).resolve('playwright/package.json')), 'cli.js');
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  }
}
