// Text, since a constructed sheet cannot go into another frame's document. Light or dark follows the page's `color-scheme`.
export const STYLES = `
:host { display: block; container-type: inline-size; }
* { box-sizing: border-box; }
.editor {
  all: initial;
  color-scheme: inherit;
  visibility: inherit;
  direction: ltr;
  --ink: light-dark(#1c1f23, #e6e8eb);
  --quiet: light-dark(#585f68, #a3abb5);
  --paper: light-dark(#fff, #14171a);
  --panel: light-dark(#f5f6f7, #1c2025);
  --rule: light-dark(#dfe2e6, #30363d);
  --edge: light-dark(#878e97, #6e7781);
  --accent: light-dark(#17608f, #7dbbe8);
  --wash: light-dark(#e6f1f8, #1b3040);
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  display: grid;
  grid-template: 'stage' 'controls' 'code' / minmax(0, 1fr);
  border: 1px solid var(--rule);
  border-radius: 10px;
  background: var(--paper);
  color: var(--ink);
  font: 14px/1.45 Inter, system-ui, sans-serif;
}
.dropping { outline: 2px dashed var(--accent); outline-offset: 2px; }
.dropping iframe { pointer-events: none; }
p, ul { margin: 0; padding: 0; list-style: none; }
code { font: 0.95em var(--mono); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
svg { fill: currentColor; }
.pale { opacity: 0.35; }
.line { fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round; }

button, select, textarea, input:is([type='text'], [type='search']) {
  min-height: 34px;
  padding: 5px 10px;
  border: 1px solid var(--edge);
  border-radius: 6px;
  background: var(--paper);
  color: var(--ink);
  font: inherit;
}
select { padding-inline: 6px; text-overflow: ellipsis; }
::placeholder { color: var(--quiet); opacity: 1; }
textarea { font: 12.5px/1.6 var(--mono); resize: vertical; tab-size: 12; }
button { padding-inline: 12px; cursor: pointer; }
button:hover { border-color: var(--ink); }
button[aria-disabled='true'] { border-color: var(--rule); color: var(--edge); cursor: default; }
input { accent-color: var(--accent); }
input[type='checkbox'] { flex: none; width: 16px; height: 16px; margin: 0; }
input[type='color'] { flex: none; width: 30px; height: 30px; padding: 0; border: 0; background: none; cursor: pointer; }
summary { padding: 4px 0; color: var(--accent); cursor: pointer; }
details[open] summary { margin-bottom: 8px; }
fieldset, .settings { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; min-width: 0; margin: 0; padding: 0; border: 0; }
legend { margin-bottom: 8px; padding: 0; font-weight: 650; }
.field { display: grid; grid-template-columns: minmax(0, 1fr); gap: 3px; align-content: end; }
.field > label:not(.check), .hint { color: var(--quiet); font-size: 12.5px; overflow-wrap: anywhere; }
.settings .field > label { color: var(--ink); font-weight: 600; }
.check { display: flex; gap: 8px; align-items: center; min-width: 0; min-height: 30px; overflow-wrap: anywhere; }
.pairs { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 10px; align-items: end; }
.row { display: flex; flex-wrap: wrap; gap: 6px 8px; align-items: center; }
.beside { display: flex; gap: 8px; align-items: end; }
.beside .field { flex: 1; }

.stage { grid-area: stage; padding: 12px 16px; }
.bar { display: flex; gap: 6px; margin-bottom: 14px; }
.bar button { display: flex; gap: 6px; align-items: center; min-height: 30px; padding-block: 2px; font-size: 13px; }
.bar svg { width: 12px; }
.gap { flex: 1; }
.picture { max-height: min(75vh, 760px); overflow-y: auto; }
iframe { display: block; width: 100%; height: 360px; border: 0; }
.picture:has(.empty) iframe { height: 0 !important; visibility: hidden; }
.empty { display: grid; place-content: center; min-height: 200px; padding: 24px; border: 1px dashed var(--edge); border-radius: 8px; color: var(--quiet); text-align: center; }
#problems li, .notice:not(:empty) {
  padding: 8px 12px;
  border-left: 3px solid light-dark(#96460a, #f0b072);
  background: var(--panel);
  font-size: 13px;
  overflow-wrap: anywhere;
}
#problems li, #status:not(:empty) { margin-top: 8px; }
#problems .error { border-color: light-dark(#b3261e, #ff9c94); }
#panel .notice { background: var(--paper); }
.notice:empty { position: absolute; }
.code { grid-area: code; align-content: start; padding: 12px 16px 16px; }
.code textarea { min-height: 120px; max-height: 420px; background: var(--panel); field-sizing: content; }

.controls { grid-area: controls; border-block: 1px solid var(--rule); background: var(--panel); }
[role='tablist'] { display: flex; padding: 0 6px; border-bottom: 1px solid var(--rule); }
[role='tab'] { flex: auto; min-height: 44px; padding: 0 2px; border: 0; border-radius: 0; background: none; color: var(--quiet); font-weight: 550; outline-offset: -4px; }
[role='tab']:hover { color: var(--ink); }
[role='tab'][aria-selected='true'] { border-bottom: 2px solid var(--accent); margin-bottom: -1px; color: var(--accent); }
#panel { position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: 18px; align-content: start; padding: 16px; }
.kinds { display: grid; grid-template-columns: repeat(auto-fill, minmax(72px, 1fr)); gap: 5px; }
.kinds label { position: relative; display: grid; gap: 2px; justify-items: center; align-content: start; padding: 7px 2px 4px; border: 1px solid var(--rule); border-radius: 6px; background: var(--paper); font-size: 11px; line-height: 1.15; text-align: center; }
.kinds input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; border-radius: 6px; appearance: none; cursor: pointer; }
.kinds svg { width: 32px; color: var(--accent); }
.kinds small { color: var(--accent); font-size: 10px; font-weight: 600; }
.kinds label:hover { border-color: var(--edge); }
.kinds label:has(:checked) { border-color: var(--accent); background: var(--wash); box-shadow: 0 0 0 1px var(--accent); }
.names { display: flex; flex-wrap: wrap; gap: 2px 10px; }
.names li { display: flex; min-width: 45%; gap: 8px; align-items: center; }
.chips { display: flex; flex-wrap: wrap; gap: 4px; margin-top: 6px; }
.chips li { padding: 1px 8px; border: 1px solid var(--rule); border-radius: 12px; background: var(--paper); font-size: 12.5px; overflow-wrap: anywhere; }
.chips small { color: var(--quiet); font-size: 11px; }

@container (max-width: 480px) {
  [role='tab'] { font-size: 12.5px; }
  .stage, .code, #panel { padding-inline: 12px; }
  /* Two rows that scroll sideways keep the columns near the chart. */
  .kinds { grid-template: auto auto / none; grid-auto-flow: column; grid-auto-columns: 76px; padding: 3px 3px 8px; overflow-x: auto; }
}
@container (min-width: 780px) {
  .editor { grid-template: 'controls stage' auto 'controls code' 1fr / clamp(320px, 36%, 420px) minmax(0, 1fr); }
  .stage, .code { padding-inline: 20px; }
  .controls { display: flex; flex-direction: column; min-height: 640px; border-block: 0; border-right: 1px solid var(--rule); border-radius: 9px 0 0 9px; }
  /* A long list of settings scrolls, so that the chart stays in sight. */
  #panel { flex: 1 1 0; min-height: 0; overflow-y: auto; grid-auto-rows: max-content; }
}
/* iOS zooms in on a field whose text is any smaller. */
@media (pointer: coarse) {
  select, textarea, input:is([type='text'], [type='search']) { font-size: 16px; }
  button, .bar button, select, .check { min-height: 40px; }
}
@media (forced-colors: active) {
  .kinds label:has(:checked) { border: 3px solid Highlight; }
}
`;
