// The generated descriptions, held against the built classes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import * as kit from '../../dist/index.js';
import { root } from './support.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const names = (items) => items.map((item) => item.name).sort();
const named = (items, name) => items.find((item) => item.name === name);
const tags = JSON.parse(read('dist/custom-elements.json')).modules.flatMap((module) => module.declarations);
const vscode = JSON.parse(read('dist/vscode.html-custom-data.json')).tags;
const jetbrains = JSON.parse(read('dist/web-types.json')).contributions.html.elements;

it('describes every tag, under the name that its class is defined by', () => {
  const files = readdirSync(join(root, 'src/tags')).map((file) => file.replace('.ts', ''));
  for (const described of [tags.map((tag) => tag.tagName).sort(), names(vscode), names(jetbrains)]) {
    assert.deepEqual(described, files.sort());
  }
  for (const { tagName, name } of tags) {
    assert.equal(typeof kit[name], 'function', tagName);
    // With no page, nothing is defined.
    assert.ok(read(`dist/tags/${tagName}.js`).includes(`define('${tagName}', ${name})`), tagName);
  }
});

it('lists just the attributes that each tag observes', () => {
  for (const { tagName, name, attributes, members } of tags) {
    // A function cannot be written as an attribute.
    const functions = members.filter((member) => member.kind === 'field' && !member.attribute);
    const observed = kit[name].attributes
      .filter((property) => !named(functions, property))
      .map((property) => property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
    for (const attribute of observed) assert.ok(kit[name].observedAttributes.includes(attribute), attribute);
    for (const list of [
      attributes,
      named(vscode, tagName).attributes,
      named(jetbrains, tagName).attributes,
    ]) {
      assert.deepEqual(names(list), observed.sort(), tagName);
    }
  }
});

it('says what every tag, member, event and part is for', () => {
  const silent = tags.flatMap((tag) =>
    [tag, ...tag.members, ...tag.events, ...tag.slots, ...tag.cssParts, ...tag.cssProperties]
      .filter((item) => !item.description)
      .map((item) => `${tag.tagName}: ${item.name}`),
  );
  assert.deepEqual(silent, []);
});

it('never reuses a boolean attribute of HTML, which frameworks treat specially', () => {
  const reserved =
    /^(hidden|open|disabled|checked|selected|multiple|loop|muted|controls|reversed|default|inert)$/;
  assert.deepEqual(
    names(tags.flatMap((tag) => tag.attributes)).filter((name) => reserved.test(name)),
    [],
  );
});

it('gives keywords, defaults, methods, parts and colours, and nothing internal', () => {
  const line = named(tags, 'ChartLineSeries');
  assert.equal(named(line.attributes, 'curve').type.text, "'linear' | 'spline' | 'step' | 'bspline'");
  assert.equal(named(line.attributes, 'curve').default, "'linear'");
  assert.equal(named(line.attributes, 'stroke-width').fieldName, 'strokeWidth');
  assert.equal(named(line.members, 'appendData').kind, 'method');
  assert.equal(named(line.members, 'partRole'), undefined);
  const host = named(tags, 'ChartCartesian');
  assert.equal(named(host.members, 'problems').readonly, true);
  assert.ok(named(host.cssParts, 'y-tick-label') && named(host.cssProperties, '--chart-color-10'));
  assert.equal(named(host.events, 'chart-problem').type.text, 'CustomEvent<Problem>');
});
