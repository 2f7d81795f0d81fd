// A series that holds fewer rows, or more, as its view changes must work out nothing from all of them together.
import type { Scope } from '../core/tags/scope.js';
import type { Tag } from '../core/tags/tag.js';

interface Formatted {
  element?: unknown;
  tooltipFormat?: string;
  labelFormat?: string;
}

/** All the formats that a series' points are written in: its own, and those of the chart's tooltip and trackball. */
export const formatsOf = ({ tooltipFormat, labelFormat }: Formatted, scope: Scope): string =>
  [
    tooltipFormat,
    labelFormat,
    ...scope
      .parts<Tag>(scope.host!, 'behavior')
      .map(({ element }) => (element as { format?: string }).format),
  ].join(' ');

/** What a series shows that takes all its rows, as it is written: a share of their total, or classes by count. */
export const wholeFigureOf = (series: Tag & Formatted, scope: Scope): string | undefined =>
  /(?<![0#.,\\])#%/.exec(formatsOf(series, scope))?.[0] ??
  /quantile|natural/.exec(`${scope.parts<{ method?: string }>(series, 'colorizer')[0]?.method}`)?.[0];

/** Leaves a series with no total, so that `#%` is blank rather than wrong, even in a format that a script gives. */
export function dropTotal({ element }: Formatted, scope: Scope): void {
  scope.watch!(({ lanes }) => {
    for (const lane of lanes) {
      const { tokens } = lane;
      if (lane.element === element)
        lane.tokens = (position) => (name, field) =>
          name === '%' ? undefined : tokens(position)(name, field);
    }
  });
}
