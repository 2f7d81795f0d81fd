// Runs in a page: gives each chart there to createChart as a tree, and reports what the two made of it.
import { createChart } from '../../src/core/index.ts';

const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const isTag = (element) => /^(chart|map)-/.test(element.localName);

/** What the page would read for the tag, as text. */
async function dataOf(element) {
  const { src, data, localName } = element;
  if (data || localName === 'chart-axis-strip') return data;
  if (src && !src.startsWith('#')) return (await fetch(src)).text();
  const holder = src ? document.querySelector(src) : (element.querySelector(':scope > table') ?? element);
  if (holder.rows) {
    const rows = [...holder.rows].filter((row) => row.parentElement.localName !== 'tfoot');
    return rows.map((row) => Array.from(row.cells, (cell) => cell.textContent).join('\t')).join('\n');
  }
  return src || localName === 'chart-data' ? holder.textContent.replace(/^ +/gm, '').trim() : undefined;
}

async function treeOf(element) {
  const attributes = [...element.attributes].map(({ name, value }) => [camel(name), value]);
  const children = await Promise.all([...element.children].filter(isTag).map(treeOf));
  const { pointStyle, lang } = element;
  if (lang) attributes.unshift(['locale', lang]);
  return {
    ...Object.fromEntries(attributes),
    tag: element.localName,
    data: await dataOf(element),
    pointStyle,
    children,
  };
}

const ruler = new OffscreenCanvas(1, 1).getContext('2d');
const measure = (text, font) => Object.assign(ruler, { font }).measureText(text).width;

async function pixelsOf(svg) {
  // An SVG that is shown as an image may not load the images that it links to.
  for (const [link, url] of svg.matchAll(/<image [^>]*href="(assets[^"]*)"/g)) {
    const source = `data:image/svg+xml;base64,${btoa(await (await fetch(url)).text())}`;
    svg = svg.replace(link, link.replace(url, source));
  }
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  return canvas.getImageData(0, 0, image.width, image.height);
}

/** The share of pixels with none like them within one px in the other picture: text is set on whole px. */
function shareUnlike({ data, width }, other) {
  const around = [0, 1, -1].flatMap((down) => [0, 1, -1].map((across) => 4 * (down * width + across)));
  const isLike = (at, to) => [0, 1, 2].every((i) => Math.abs(data[at + i] - other.data[to + i]) < 64);
  let unlike = 0;
  for (let at = 0; at < data.length; at += 4) unlike += !around.some((step) => isLike(at, at + step));
  return unlike / (data.length / 4);
}

async function valuesOf(chart, isHuge) {
  const { plotRect, view, problems } = chart;
  const spots = Array.from({ length: 49 }, (_, at) => ({
    x: plotRect.x + (((at % 7) + 0.5) / 7) * plotRect.width,
    y: plotRect.y + ((Math.floor(at / 7) + 0.5) / 7) * plotRect.height,
  }));
  const plain = (hit) => hit && { ...hit, element: undefined, datum: undefined };
  const hits = spots.map((spot) => plain(chart.hitTest(spot, 20)));
  const values = spots.map((spot) => chart.valuesAt?.(chart.toValue(spot).x).map(plain));
  return { plotRect, view, problems, hits, values, csv: isHuge ? '' : await chart.toCSV() };
}

async function compare(host) {
  await host.updateComplete;
  const controls = [...document.querySelectorAll('input[id], select[id]')];
  const inputs = Object.fromEntries(controls.map(({ id, value }) => [id, value]));
  const size = { width: host.offsetWidth, height: host.offsetHeight, inputs };
  const tree = await treeOf(host);
  const chart = createChart(tree, { ...size, measure });
  const isHuge = host.data?.x?.length > 1e6;
  const svgs = [await host.toSVG(), chart.toSVG()];
  const [ours, theirs] = await Promise.all(svgs.map(pixelsOf));
  return {
    tag: await valuesOf(host, isHuge),
    tree: await valuesOf(chart, isHuge),
    estimatedPlot: createChart(tree, size).plotRect,
    unlike: Math.max(shareUnlike(ours, theirs), shareUnlike(theirs, ours)),
  };
}

window.compareCharts = () => {
  // Only a page has slots.
  for (const slotted of document.querySelectorAll('[slot]')) slotted.remove();
  const hosts = [...document.querySelectorAll('*')].filter((element) => 'plotRect' in element);
  return Promise.all(hosts.map(compare));
};
