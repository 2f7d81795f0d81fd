import { css } from '../chrome/css.js';
import { messageOf } from '../../core/base/problem.js';
import { defineWords } from '../../core/base/words.js';
import { ToolbarTag, type Tool } from '../../core/tags/behaviors/toolbar.js';
import type { PartHost } from '../../core/tags/part.js';
import { adoptStyles } from '../../paint/adopt-styles.js';
import { ChartPart } from '../attributes/chart-part.js';
import { withCore } from '../attributes/with-core.js';
import { setChildren, withPart, withText } from '../chrome/dom.js';
import type { ChartHost } from '../hosts/chart-host.js';

const say = defineWords({
  tools: 'Chart tools',
  download: 'Download {type}',
  tableTool: 'Table',
  fullScreen: 'Full screen',
  leaveFullScreen: 'Exit full screen',
});

const styles = css`
  [part='toolbar'] {
    position: relative;
    grid-area: 8 / 1 / auto / -1;
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-top: 0.5em;
  }
  [part~='tool'] {
    min-height: 2em;
    padding: 0 0.7em;
    font: inherit;
    color: var(--muted);
    background: none;
    border: 1px solid color-mix(in srgb, currentColor 40%, transparent);
    border-radius: 3px;
    cursor: pointer;
  }
  [part~='tool']:hover {
    color: inherit;
    border-color: currentColor;
  }
  .low > [part='toolbar'] {
    display: none;
  }
  :host(:fullscreen) {
    padding: 24px;
  }
  @media print {
    [part='toolbar'] {
      display: none;
    }
  }
`;

const FILES: Partial<Record<Tool, (host: ChartHost) => Promise<Blob>>> = {
  png: (host) => host.toBlob(),
  svg: async (host) => new Blob([await host.toSVG()], { type: 'image/svg+xml' }),
  csv: async (host) => new Blob([await host.toCSV({ bom: true })], { type: 'text/csv' }),
};

function save(blob: Blob, host: ChartHost, extension: string): void {
  const words = host.accessibleName.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['chart'];
  const download = `${words.join('-').toLowerCase().slice(0, 80)}.${extension}`;
  const href = URL.createObjectURL(blob);
  Object.assign(host.ownerDocument.createElement('a'), { href, download }).click();
  // The browser reads the file some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Buttons under a chart that save it, show its data as a table, or fill the screen with it.
 *
 * @tag chart-toolbar
 * @csspart toolbar - On the host: the row of buttons.
 * @csspart tool - On the host: each button; also `png-tool`, `svg-tool`, `csv-tool`, `table-tool` or `fullscreen-tool`.
 */
export class ChartToolbar extends withCore(ChartPart, ToolbarTag) {
  readonly #bar = withPart('div', 'toolbar');
  readonly #buttons: Partial<Record<Tool, HTMLButtonElement>> = {};
  #host?: ChartHost;
  #openedTable = false;

  /** @internal */
  override adopt(host: PartHost | undefined): void {
    super.adopt(host);
    this.#host?.fittings.delete(this.#update);
    this.#host?.removeEventListener('fullscreenchange', this.#refresh);
    this.#host = host?.element as ChartHost | undefined;
    this.#host?.fittings.add(this.#update);
    this.#host?.addEventListener('fullscreenchange', this.#refresh);
  }

  readonly #refresh = (): void => this.#host?.renderNow();

  readonly #update = (): HTMLElement => {
    const host = this.#host!;
    const locale = host.pipeline.context?.locale ?? 'en';
    adoptStyles(host.shadowRoot!, styles.cssText);
    // An iPhone, or a frame that is not allowed to, cannot fill the screen.
    const tools = this.tools.filter((tool) => tool !== 'fullscreen' || host.ownerDocument.fullscreenEnabled);
    const buttons = tools.map((tool) => {
      const button = (this.#buttons[tool] ??= withPart('button', `tool ${tool}-tool`));
      const type = tool.toUpperCase();
      const screen = host.matches(':fullscreen') ? 'leaveFullScreen' : 'fullScreen';
      button.type = 'button';
      button.onclick = () => void this.#use(tool, host);
      if (FILES[tool]) button.ariaLabel = button.title = say('download', locale, { type });
      return withText(button, FILES[tool] ? type : say(tool === 'table' ? 'tableTool' : screen, locale));
    });
    setChildren(this.#bar, buttons);
    this.#bar.setAttribute('role', 'group');
    this.#bar.ariaLabel = say('tools', locale);
    if (this.#openedTable && !host.dataTable.open) {
      this.#openedTable = false;
      queueMicrotask(() => this.#buttons.table?.focus());
    }
    return this.#bar;
  };

  /** What goes wrong, as with an image that cannot be read, shows as an error until a tool works again. */
  async #use(tool: Tool, host: ChartHost): Promise<void> {
    const { faults } = this.core;
    if (faults.delete('tool')) this.core.attributeSet('');
    try {
      if (FILES[tool]) save(await FILES[tool](host), host, tool);
      else if (tool === 'fullscreen')
        await (host.matches(':fullscreen') ? host.ownerDocument.exitFullscreen() : host.requestFullscreen());
      else if (!host.core.figure.empty) {
        this.#openedTable = host.dataTable.open = true;
        host.renderNow();
        host.shadowRoot!.querySelector<HTMLElement>('[part=table-button]')?.focus();
      }
    } catch (error) {
      faults.set('tool', messageOf(error));
      this.core.attributeSet('');
    }
  }
}
