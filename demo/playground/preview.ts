// Runs in the playground's sandboxed frame: draws the markup that it is sent, and answers with the problems.
import type { Problem } from '../../src/core/base/problem.js';
import { HOSTS } from './hosts.js';
import type { PreviewAnswer, PreviewRequest } from './messages.js';

interface Host extends Element {
  updateComplete: Promise<unknown>;
  problems: Problem[];
}

const blocked = new Set<string>();
let turn: number | undefined;

const answer = (message: PreviewAnswer): void => parent.postMessage(message, '*');

async function report(): Promise<void> {
  const asked = turn;
  const hosts = [...document.querySelectorAll<Host>(HOSTS)];
  await Promise.all(hosts.map((host) => host.updateComplete));
  const problems = hosts.flatMap((host) => host.problems);
  if (blocked.size) {
    const message = `The preview makes no requests, so it lacks ${[...blocked][0]}. The embed code keeps the address.`;
    problems.unshift({ severity: 'warning', message });
  }
  answer({ turn: asked, problems, height: document.body.offsetHeight });
}

// Any site can frame this page. Outside a sandbox, it would be drawing that site's markup in this one's origin.
if (origin === 'null') {
  addEventListener('message', ({ source, data }: MessageEvent<PreviewRequest>) => {
    if (source !== parent) return;
    turn = data.turn;
    blocked.clear();
    // eslint-disable-next-line no-restricted-properties -- Markup that `compose` wrote afresh, in a sandbox.
    document.body.innerHTML = data.markup;
    report();
  });
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    blocked.add(blockedURI);
    if (blocked.size === 1) report();
  });
  new ResizeObserver(report).observe(document.body);
  answer({ isReady: true });
}
