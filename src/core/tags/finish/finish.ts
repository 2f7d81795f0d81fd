import type { Context, Finish } from '../../base/context.js';
import { quote } from '../../base/problem.js';
import { DirectLabels } from '../../charts/cartesian/direct-labels.js';
import { suggest } from '../../table/formula/nearest.js';
import { plainText } from '../../table/plain-text.js';
import { paintable } from '../../visual/color/rgba.js';
import type { Figure, Legend } from '../../visual/figure.js';
import type { Series } from '../../visual/series/series.js';
import { namedColorsIn, namesIn } from './names.js';
import { Recoloring } from './recolor.js';
import type { FinishSettings } from './settings.js';

/** Colours nearer to each other than this, in RGB, are easily mistaken. */
const NEAR = 70;

/** The usual palette without the colours that look like one that a name has. */
function unlike(taken: string[], { theme, rgba }: Context): readonly string[] {
  const isNear = (one: string, other: string): boolean => {
    const [a, b] = [one, other].map(rgba);
    return !!a && !!b && Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) < NEAR;
  };
  const left = theme.palette.filter((color) => !taken.some((other) => isNear(color, other)));
  return left.length ? left : theme.palette;
}

/** The palette's colours by name. Those with no name become the palette for all else. */
function readPalette({ palette = [] }: FinishSettings, context: Context): Map<string, string> {
  const named = new Map<string, string>();
  const others: string[] = [];
  const list = palette.join();
  for (const { name, color } of list.includes(':') ? namedColorsIn(list) : []) {
    if (!color)
      context.error(`palette gives ${quote(name)} no color. Write it as "Apples: red, Pears: #7a3".`);
    const paint = paintable(color, 'palette', context);
    if (paint && name === undefined) others.push(paint);
    else if (paint) named.set(name!, paint);
  }
  if (others.length) Object.assign(context.theme, { palette: others, wraps: true });
  else context.theme.palette = unlike([...named.values()], context);
  return named;
}

/** One pass of a host's `emphasis`, `palette` by name and `legend="direct"`. */
export function finishOf(host: FinishSettings, context: Context): Finish {
  const { emphasis = [], hovered } = host;
  const listed = typeof emphasis === 'string' ? namesIn(emphasis) : emphasis.map(plainText);
  const isHovered = hovered !== undefined && host.emphasis !== undefined;
  const recoloring = new Recoloring(readPalette(host, context), isHovered ? [hovered] : listed, context);
  const isDirect = host.legend === 'direct' && host.localName === 'chart-cartesian' && !host.horizontal;
  const direct = isDirect && !host.sparkline ? new DirectLabels(context) : undefined;
  return {
    named: recoloring.named,
    colorOf: (name, usual) => recoloring.colorOf(name, usual),
    bound(all: Series[]) {
      recoloring.apply(all);
      if (!host.facets) direct?.choose(all, (series) => recoloring.isPicked(series));
    },
    prepared(legend: Legend) {
      const { known } = recoloring;
      for (const name of known.size ? listed : []) {
        if (!known.has(name))
          context.warn(
            `emphasis names ${quote(name)}, which is not in the chart. ${suggest(name, [...known])}`,
          );
      }
      direct?.dropFrom(legend);
    },
    endRoom: (area) => direct?.roomIn(area) ?? 0,
    laidOut(figure: Figure) {
      const scene = figure.scene.bind(figure);
      figure.scene = () => recoloring.raise(scene());
      direct?.addTo(figure);
    },
  };
}
