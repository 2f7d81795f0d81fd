// The elements of form.html.

function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (element instanceof kind) return element;
  throw new Error(`The playground’s form has no ${kind.name} with the id "${id}".`);
}

export const ui = {
  linkProblem: find('link-problem', HTMLElement),
  data: find('data', HTMLTextAreaElement),
  choose: find('choose', HTMLButtonElement),
  file: find('file', HTMLInputElement),
  sample: find('sample', HTMLSelectElement),
  encoding: find('encoding', HTMLSelectElement),
  fileProblem: find('file-problem', HTMLElement),
  summary: find('summary', HTMLElement),
  kind: find('kind', HTMLSelectElement),
  fields: find('fields', HTMLElement),
  tags: find('tags', HTMLTextAreaElement),
  restore: find('restore', HTMLButtonElement),
  preview: find('preview', HTMLIFrameElement),
  problems: find('problems', HTMLElement),
  copy: find('copy', HTMLButtonElement),
  share: find('share', HTMLButtonElement),
  download: find('download', HTMLButtonElement),
  status: find('status', HTMLElement),
  link: find('link', HTMLInputElement),
  embed: find('embed', HTMLTextAreaElement),
  script: find('script', HTMLInputElement),
};

/** Shows or hides a control, with the label or row that holds it. */
export function showControl(control: HTMLElement, isShown: boolean): void {
  control.parentElement!.hidden = !isShown;
}

export const addOptions = (
  select: HTMLSelectElement,
  pairs: (readonly [text: string, value: string])[],
): void => select.append(...pairs.map(([text, value]) => new Option(text, value)));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
