// The half of the benchmark that runs in the browser. See run.mjs for the shape of a case.

const nextFrame = () => new Promise(requestAnimationFrame);

/** The second callback runs only once the frame before it has been painted and handed to the compositor. */
const presented = () => nextFrame().then(nextFrame);

function load(url) {
  const isStyle = url.endsWith('.css');
  const element = document.createElement(isStyle ? 'link' : 'script');
  Object.assign(element, isStyle ? { rel: 'stylesheet', href: url } : { src: url });
  document.head.append(element);
  return new Promise((onload, onerror) => Object.assign(element, { onload, onerror }));
}

function newBox() {
  const box = document.createElement('div');
  box.style.cssText = 'width: 1200px; height: 600px';
  document.body.replaceChildren(box);
  return box;
}

const caseOf = async (file, name) =>
  (await import(`./cases/${file}`)).default.find((candidate) => candidate.name === name);

/** One run in a fresh page: ms to the first picture, and ms a frame after it. */
export async function measure(file, name, who) {
  const work = await caseOf(file, name);
  const contender = work.contenders[who];
  for (const url of who === 'tagchart' ? ['/dist/tagchart.min.js'] : contender.load) await load(url);
  const inputOf = (size) => (contender.input ?? ((data) => data))(work.data(size));

  const warmUp = await contender.draw(newBox(), inputOf(work.warmUpSize));
  await presented();
  await warmUp?.(0.5, 0);
  await presented();

  const input = inputOf(work.size);
  const box = newBox();
  window.gc();
  await presented();
  let start = performance.now();
  const step = await contender.draw(box, input);
  await presented();
  const first = performance.now() - start;
  if (!step) return { first };

  const frames = contender.frames ?? work.frames ?? 60;
  start = performance.now();
  for (let frame = 1; frame <= frames; frame++) {
    await step(frame / frames, frame);
    await nextFrame();
  }
  await nextFrame();
  return { first, frame: (performance.now() - start) / frames };
}

/** Throws unless the page that `measure` left, and a screenshot of it, show the case's data. */
export async function verify(file, name, png) {
  const { chartsIn, screenOf } = await import('./checks.js');
  const work = await caseOf(file, name);
  const charts = chartsIn(document.body);
  const [problem] = charts.flatMap(({ problems }) => problems);
  if (problem) throw new Error(problem.message);
  await work.check(charts, await screenOf(png), work.data(work.size));
}
