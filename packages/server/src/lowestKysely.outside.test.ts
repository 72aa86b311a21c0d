import * as kysely from 'kysely';
import * as lowest from 'kysely-lowest';
import { expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };

it('runs the second pass of these tests on the lowest Kysely that the peer range allows', () => {
  expect(manifest.devDependencies['kysely-lowest']).toBe(manifest.peerDependencies.kysely.replace('>=', 'npm:kysely@'));
  expect(kysely.Kysely === lowest.Kysely).toBe(process.env.KYSELY === 'lowest');
});
