/** What each set-up command of the README looks like. */
const KINDS = {
  pack: /^npx .*pnpm\S* pack$/,
  start: /^npx .*pnpm\S* start$/,
  storybook: /^npx .*pnpm\S* storybook$/,
  test: /^npx .*pnpm\S* test$/,
  installTarball: /^npm install .*\/path\/to\/\S+\.tgz\b/,
  installFromGit: /^npm install .*git\+file:\/\/\/path\/to\/colonnade\b/,
};

type Kind = keyof typeof KINDS;

/** The commands in a README's `sh` blocks, as written. It throws if one is missing, or is one that nothing would run. */
export function setUpCommands(readme: string): Record<Kind, string> {
  const lines = [...readme.matchAll(/^```sh\r?\n([^]*?)^```/gm)].flatMap(([, block = '']) => block.split('\n'));
  const commands = [...new Set(lines.map((line) => line.replace(/(^|\s)#.*/, '').trim()))].filter(Boolean);

  const unknown = commands.find((command) => !Object.values(KINDS).some((kind) => kind.test(command)));
  if (unknown) throw new Error(`Nothing checks the README's "${unknown}". Add it to scripts/checkSetUp.ts.`);

  function find(kind: Kind) {
    const [command, ...others] = commands.filter((it) => KINDS[kind].test(it));
    if (!command || others.length > 0) throw new Error(`The README must have one command like ${KINDS[kind]}.`);
    return command;
  }

  return {
    pack: find('pack'),
    start: find('start'),
    storybook: find('storybook'),
    test: find('test'),
    installTarball: find('installTarball'),
    installFromGit: find('installFromGit'),
  };
}
