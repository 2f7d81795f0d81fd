// Runs in the playground's sandboxed frame: draws the markup that it is sent, and answers with the problems.
import { HOSTS } from './hosts.js';

const blocked = new Set();
let turn;

async function report() {
  const asked = turn;
  const hosts = [...document.querySelectorAll(HOSTS)];
  await Promise.all(hosts.map((host) => host.updateComplete));
  const problems = hosts.flatMap((host) => host.problems);
  if (blocked.size) {
    const message = `The preview makes no requests, so it lacks ${[...blocked][0]}. The embed code keeps the address.`;
    problems.unshift({ severity: 'warning', message });
  }
  parent.postMessage({ turn: asked, problems, height: document.body.offsetHeight }, '*');
}

// Any site can frame this page. Outside a sandbox, it would be drawing that site's markup in this one's origin.
if (origin === 'null') {
  addEventListener('message', ({ source, data }) => {
    if (source !== parent) return;
    turn = data.turn;
    blocked.clear();
    document.body.innerHTML = data.markup;
    report();
  });
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    blocked.add(blockedURI);
    if (blocked.size === 1) report();
  });
  new ResizeObserver(report).observe(document.body);
  parent.postMessage({ isReady: true }, '*');
}
