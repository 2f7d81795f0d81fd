import { css, html, LitElement } from 'lit';

/** A number line, 0…40 over 400 px, that knows nothing of charts. */
export class NumberLine extends LitElement {
  static styles = css`
    :host {
      display: block;
      width: 400px;
      height: 100px;
    }
  `;

  plotRect = { x: 0, y: 0, width: 400, height: 100 };
  view = [0, 40];
  hits = [10, 20, 30].map((x, index) => ({
    series: 'Marks',
    index,
    x,
    y: x * 2,
    color: 'red',
    datum: { x },
  }));

  get #scale() {
    return 400 / (this.view[1] - this.view[0]);
  }

  toPixel = ({ x }) => ({ x: (x - this.view[0]) * this.#scale, y: 50 });
  toValue = ({ x }) => ({ x: this.view[0] + x / this.#scale });
  valuesAt = (x) => this.hits.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x)).slice(0, 1);
  hitTest = (pixel, reach) =>
    this.hits.find((hit) => Math.abs(this.toPixel(hit).x - pixel.x) <= reach) ?? null;
  zoomBy = (factor, about) =>
    this.#map((end, pivot = this.toValue(about).x) => pivot + (end - pivot) / factor.x);
  panBy = ({ x }) => this.#map((end) => end - x / this.#scale);
  resetZoom = () => (this.view = [0, 40]);

  #map(move) {
    this.view = this.view.map((end) => move(end));
    this.requestUpdate();
    return true;
  }

  render() {
    return html`<span>${this.selecting?.selection.map((hit) => hit.x).join()}</span>`;
  }
}
customElements.define('number-line', NumberLine);
