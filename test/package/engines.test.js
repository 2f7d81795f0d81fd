import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import semver from 'semver';
import { root } from '../../scripts/bundle.mjs';

const read = (name) => readFileSync(join(root, name), 'utf8');

it('npm ci warns of no engine on the Node that the README names', () => {
  const node = semver.coerce(/Node (\d+\.\d+)/.exec(read('README.md'))[1]);
  const packages = Object.entries(JSON.parse(read('package-lock.json')).packages);
  const demanding = packages.filter(([, { engines }]) => engines?.node);
  assert.ok(demanding.length > 100);
  // npm passes over an optional package that does not suit, in silence.
  const unsuited = demanding.filter(
    ([, { engines, optional }]) => !optional && !semver.satisfies(node, engines.node),
  );
  assert.deepEqual(
    unsuited.map(([path, { engines }]) => `${path}: ${engines.node}`),
    [],
  );
});
