import { html, nothing, type TemplateResult } from 'lit';
import type { ColorBar, Legend, LegendItem } from '../../core/visual/figure.js';
import type { Side } from '../../core/visual/scale/scale.js';

/** A tag whose series, or slices, the legend can switch. */
export interface Toggleable {
  toggle(key?: string): void;
}

/** The text round the picture. */
export interface Chrome {
  heading?: string;
  description?: string;
  /** Absent when there is no legend. */
  place?: Side;
  legend: Legend;
  errors: string[];
  /** Why there is no picture, when there is none. */
  status?: string;
}

// `.style` sets cssText through the CSSOM, which a strict style-src allows; a style attribute it does not.
const swatch = (kind: string, background: string): TemplateResult =>
  html`<i class=${kind} .style=${`background:${background}`}></i>`;

function legendItem({ name, color, swatch: kind, visible, element, key }: LegendItem): TemplateResult {
  const content = html`${swatch(kind, color)}<span>${name}</span>`;
  if (!element) return html`<div part="legend-item">${content}</div>`;
  const toggle = (): void => (element as Toggleable).toggle(key);
  return html`<button part="legend-item" type="button" aria-pressed=${visible} @click=${toggle}>${content}</button>`;
}

function colorBar({ name, stops, min, max }: ColorBar): TemplateResult {
  const gradient = `linear-gradient(90deg,${stops.map(({ color, offset }) => `${color} ${offset * 100}%`)})`;
  return html`<div part="color-bar"><b ?hidden=${!name}>${name}</b><span>${min}</span>${swatch('ramp', gradient)}<span>${max}</span></div>`;
}

export function chromeTemplate({
  heading,
  description,
  place,
  legend,
  errors,
  status,
}: Chrome): TemplateResult {
  const message = errors.join('\n') || status;
  return html`${
    heading || description
      ? html`<header>${heading ? html`<div part="heading">${heading}</div>` : nothing}${
          description ? html`<div part="description">${description}</div>` : nothing
        }</header>`
      : nothing
  }${
    place
      ? html`<div part="legend" class=${place}>${legend.items.map(legendItem)}${legend.bars.map(colorBar)}</div>`
      : nothing
  }${
    message
      ? html`<div part="message ${errors.length ? 'error' : 'status'}" class=${status ? 'alone' : ''} role=${errors.length ? 'alert' : 'status'}>${message}</div>`
      : nothing
  }`;
}
