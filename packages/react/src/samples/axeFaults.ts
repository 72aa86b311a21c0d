import axe from 'axe-core';

/** What axe finds wrong with the page, in few words. A test's page has no landmarks, title or heading of its own. */
export async function axeFaults(): Promise<string[]> {
  const { violations } = await axe.run(
    // Base UI's focus guards are hidden and focusable on purpose: they pass the focus straight on.
    { include: [document.body], exclude: ['[data-base-ui-focus-guard]'] },
    { rules: { region: { enabled: false } } },
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
