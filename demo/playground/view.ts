// The editor's layout: the tabs of controls, the preview, and the tags.
import { html, nothing } from 'lit/html.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../../src/core/base/problem.js';
import { allPanel, type Browsing } from './all-panel.js';
import { arrangePanel, type Condition } from './arrange-panel.js';
import { chartPanel } from './chart-panel.js';
import { valueOf, type View } from './controls.js';
import { colourPanel, textPanel } from './finish-panels.js';
import type { Picture } from './frame.js';
import type { Intake, Receiving } from './intake.js';
import { STYLES } from './styles.js';

const TABS = {
  data: 'Data',
  chart: 'Chart',
  arrange: 'Arrange',
  text: 'Text',
  colour: 'Color',
  all: 'More',
};
type Tab = keyof typeof TABS;

/** What is on show, beyond the work itself. */
export interface Screen {
  tab: Tab;
  problems: Problem[];
  isBusy: boolean;
  isDropping: boolean;
  status: string;
  condition: Condition;
  browsing: Browsing;
  frame: HTMLIFrameElement;
  intake: Intake;
  drop(file: File): void;
  download(picture: Picture): void;
}

function panel(editor: Receiving, { tab, intake, condition, browsing }: Screen): View {
  if (tab === 'data') return intake.view();
  if (tab === 'chart') return chartPanel(editor);
  if (!editor.session.find('host')) return html`<p class="hint">There is no chart yet. Add data first.</p>`;
  if (tab === 'arrange') return arrangePanel(editor, condition, editor.show);
  if (tab === 'all') return allPanel(editor, browsing, editor.show);
  return tab === 'text' ? textPanel(editor) : colourPanel(editor);
}

function tabList(editor: Receiving, screen: Screen): View {
  const tabs = Object.keys(TABS) as Tab[];
  const open = (tab: Tab): void => {
    screen.tab = tab;
    editor.show();
  };
  const move = (event: KeyboardEvent): void => {
    const at = tabs.indexOf(screen.tab);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    open(tabs.at(to)!);
    (event.currentTarget as Element).querySelector<HTMLElement>(`#tab-${screen.tab}`)!.focus();
  };
  return html`<div role="tablist" aria-label="Settings" @keydown=${move}>
    ${tabs.map((tab) => html`<button role="tab" id="tab-${tab}" aria-controls="panel" aria-selected=${tab === screen.tab} tabindex=${tab === screen.tab ? 0 : -1} @click=${() => open(tab)}>${TABS[tab]}</button>`)}
  </div>`;
}

export function editorView(editor: Receiving, screen: Screen): View {
  const { session, change, show } = editor;
  const { lost, past, future, source } = session;
  const isEmpty = !source.text.trim();
  const drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    screen.isDropping = event.type === 'dragover';
    const [file] = event.type === 'drop' ? event.dataTransfer.files : [];
    if (file) screen.drop(file);
    show();
  };
  // Not `disabled`, which would drop the focus at the last step.
  const step = (label: string, isBack: boolean, { length }: unknown[]): View =>
    html`<button id=${label.toLowerCase()} aria-disabled=${!length} @click=${() => length && change(() => session.step(isBack))}>${label}</button>`;
  return html`<style>${STYLES}</style>
    <div class="editor ${screen.isDropping ? 'dropping' : ''}" lang="en" dir="ltr" @dragover=${drag} @dragleave=${drag} @drop=${drag}>
      <div class="stage">
        <div class="bar">
          ${step('Undo', true, past)} ${step('Redo', false, future)}
          <span class="gap"></span>
          ${(['png', 'svg'] as const).map(
            (
              picture,
            ) => html`<button id=${picture} aria-label="Download ${picture.toUpperCase()}" @click=${() => screen.download(picture)}>
            <svg viewBox="0 0 12 12" aria-hidden="true"><path class="line" d="M6 1v7M3 5l3 3 3-3M1.5 11h9"></path></svg>${picture.toUpperCase()}</button>`,
          )}
        </div>
        <div class="picture">
          ${screen.frame}
          ${isEmpty ? html`<p class="empty">Paste a table or open a file, and a chart that suits it shows here.</p>` : nothing}
        </div>
        <ul id="problems" aria-label="Problems" aria-live="polite" aria-busy=${screen.isBusy}>${screen.problems.map(
          ({ severity, message }) =>
            html`<li class=${severity}>${severity === 'error' ? 'Error' : 'Warning'}: ${message}</li>`,
        )}</ul>
        <p class="hint" id="status" role="status">${screen.status || (lost.length ? `This chart has no place for ${lost.join(', ')}. Undo brings ${lost.length > 1 ? 'them' : 'it'} back.` : '')}</p>
      </div>
      <div class="controls">
        ${tabList(editor, screen)}
        ${keyed(screen.tab, html`<div role="tabpanel" id="panel" aria-labelledby="tab-${screen.tab}">${panel(editor, screen)}</div>`)}
      </div>
      <div class="field code">
        <label for="tags">Tags, which you can edit too</label>
        <textarea id="tags" rows=${Math.min(Math.max(source.text.split('\n').length + 2, 7), 20)} spellcheck="false" autocapitalize="off" autocomplete="off"
          aria-describedby="tags-hint" .value=${live(source.text)} @input=${(event: Event) => change(() => session.typeTags(valueOf(event)))}></textarea>
        <p class="hint" id="tags-hint">Pasted data goes into the empty <code>&lt;chart-data&gt;</code>.</p>
      </div>
    </div>`;
}
