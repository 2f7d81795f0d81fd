// The elements of form.html.

function find<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id);
  if (element instanceof kind) return element;
  throw new Error(`The playground’s form has no ${kind.name} with the id "${id}".`);
}

export const ui = {
  linkProblem: find('link-problem', HTMLElement),
  editor: find('editor', HTMLElement),
  local: find('local', HTMLElement),
  copy: find('copy', HTMLButtonElement),
  share: find('share', HTMLButtonElement),
  download: find('download', HTMLButtonElement),
  status: find('taken', HTMLElement),
  link: find('link', HTMLInputElement),
  embed: find('embed', HTMLTextAreaElement),
  script: find('script', HTMLInputElement),
};
