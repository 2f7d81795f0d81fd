import type { Context } from '../../base/context.js';
import { clamp, type Rect, type Size } from '../../base/geometry.js';
import type { Label } from '../../visual/scene/scene.js';
import { shorten, wrap } from '../../visual/scene/text.js';
import type { Panels } from './panels.js';

/** What a kind of chart would like of a panel, with its axes and gaps but without its title. */
export interface Wish {
  /** The px below which it is too narrow to read. */
  width: number;
  height(width: number): number;
  /** The px that the grid takes beyond its panels, for the axes that they share. */
  spare: Size;
}

const PHONE = 480;
const TITLE_GAP = 5;

/** The rows and columns that panels fall into, and their titles. */
export class Grid {
  readonly columns: number;
  readonly rows: number;
  /** The height at which the panels have the shape that suits them. It depends only on the width. */
  readonly wantedHeight: number;
  /** Its rows and its columns have the titles, rather than each panel. */
  readonly isTable: boolean;
  /** The px that titles take above a panel, and right of a table. */
  readonly titleHeight: number;
  readonly titleWidth: number;
  readonly #panels: Panels;
  readonly #context: Context;
  readonly #lines: number;

  constructor(panels: Panels, asked: number | undefined, area: Size, wish: Wish, context: Context) {
    this.#panels = panels;
    this.#context = context;
    const { lineHeight } = context.theme;
    const count = panels.all.length;
    const width = area.width - wish.spare.width;
    const isPhone = area.width < PHONE;
    const fitting = (least: number): number => clamp(Math.floor(width / least), 1, count);
    const across = panels.levels[1]?.length;
    const isTable = (this.isTable = across <= fitting(isPhone ? 85 : 40));
    const fixed = isTable ? across : asked && Math.min(asked, fitting(isPhone ? 120 : 40));
    const titles = isTable ? panels.levels[1].map(({ text }) => text) : panels.all.map(({ title }) => title);
    const widest = Math.max(...titles.map((title) => context.measure(title, true)));
    const linesAt = (columns: number): number => (widest > width / columns - 20 ? 2 : 1);
    const heightAt = (columns: number): number => {
      const rows = Math.ceil(count / columns);
      const title = linesAt(columns) * lineHeight + TITLE_GAP;
      return Math.ceil(
        wish.spare.height + rows * wish.height(width / columns) + (isTable ? 1 : rows) * title,
      );
    };
    // Many panels, and those on a phone, make do with less. The last row is left as full as it can be.
    const most = fitting(
      wish.width * (isPhone ? 1 : clamp(width / 800, 1.1, 1.5) * clamp(1.2 - count / 120, 0.6, 1)),
    );
    let columns = fixed || Math.ceil(count / Math.ceil(count / most));
    this.wantedHeight = heightAt(columns);
    if (!fixed && Math.abs(area.height - this.wantedHeight) > 2) {
      // In a height that the page chose, the panels are as large as they can be.
      const sizeAt = (columns: number): number => {
        const height = (area.height - wish.spare.height) / Math.ceil(count / columns) - 2 * lineHeight;
        return Math.min((width / columns - lineHeight) / wish.width, height / wish.height(wish.width));
      };
      for (let other = 1; other <= count; other++) if (sizeAt(other) > sizeAt(columns)) columns = other;
    }
    this.columns = columns;
    this.rows = Math.ceil(count / columns);
    const pitch = (area.height - wish.spare.height) / this.rows / lineHeight;
    this.#lines = pitch > 6 ? linesAt(columns) : +(isTable || pitch > 2.5);
    if (!this.#lines && area.width > 0)
      context.warn(`${count} facets have no room for their titles. Give the chart more height, or none.`);
    this.titleHeight = this.#lines && this.#lines * lineHeight + TITLE_GAP;
    this.titleWidth = isTable ? lineHeight + TITLE_GAP : 0;
  }

  /** Equal boxes on whole pixels that fill a room, with titles and `gap` between them. */
  boxes(room: Rect, gap: Size): Rect[] {
    const { columns, rows, titleHeight } = this;
    const between = this.#lines ? Math.ceil(gap.height + (this.isTable ? 0 : titleHeight)) : 2;
    const share = (length: number, gap: number, count: number): number =>
      Math.max(1, Math.floor((length - (count - 1) * gap) / count));
    const width = share(room.width - this.titleWidth, gap.width, columns);
    const height = share(room.height - titleHeight, between, rows);
    return this.#panels.all.map((_, at) => ({
      x: Math.round(room.x) + (at % columns) * (width + gap.width),
      y: Math.round(room.y + titleHeight) + Math.floor(at / columns) * (height + between),
      width,
      height,
    }));
  }

  /** The titles of the boxes, which keep clear of `top` px above each and `right` px beside the last of a row. */
  titles(boxes: Rect[], anchorX: number, top = 0, right = 0): Label[] {
    const context = this.#context;
    const { columns, isTable } = this;
    const label = (whole: string, width: number, lines: number): Pick<Label, 'text' | 'title' | 'part'> => {
      const measure = (text: string): number => context.measure(text, true);
      const wrapped = wrap(whole.replace(/\s+/g, ' '), width, lines, { ...context, measure });
      const text = shorten(wrapped, width, context, true);
      return { text, title: text.includes('…') ? whole : undefined, part: 'facet-label' };
    };
    return boxes.flatMap(({ x, y, width, height }, at) => {
      const { title, levels } = this.#panels.all[at];
      const labels: Label[] = [];
      if (isTable ? at < columns : this.#lines)
        labels.push({
          ...label(isTable ? levels[1].text : title, width + 4, this.#lines),
          x: x + anchorX * width,
          y: y - top - TITLE_GAP,
          anchorX,
          anchorY: 1,
        });
      if (isTable && at % columns === columns - 1)
        labels.push({
          ...label(levels[0].text, height + 8, 1),
          x: x + width + right + TITLE_GAP + context.theme.lineHeight / 2,
          y: y + height / 2,
          anchorX: 0.5,
          anchorY: 0.5,
          rotate: 90,
        });
      return labels;
    });
  }
}
