import { copyFrom } from './copy.js';

for (const pane of document.querySelectorAll('.markup')) {
  const find = (selector: string): Element => pane.querySelector(selector)!;
  find('.copy').addEventListener('click', () => copyFrom(find('code'), find('[role="status"]')));
}
