import type { RuleData } from './data.js';
import { addChildren, element } from './dom.js';

/** Text in which backquotes mark code. */
export function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, at) => (at % 2 === 1 ? element('code', {}, part) : part));
}

/** A rule's summary, which opens to its reason and an example. */
export function explanationOf({ summary, reason, section, examples }: RuleData): HTMLElement {
  const details = element('details', { class: 'why' }, element('summary', {}, withCode(summary)));
  const fill = (): void => {
    const figures = examples.map(({ caption, code }) =>
      element('figure', {}, element('figcaption', {}, withCode(caption)), element('pre', {}, code)),
    );
    addChildren(details, [
      reason.split('\n\n').map(blockOf),
      element('div', { class: 'examples' }, figures),
      element('p', { class: 'quiet' }, section && `Source: ${section}`),
    ]);
  };
  details.addEventListener('toggle', fill, { once: true });
  return details;
}

function blockOf(markdown: string): HTMLElement {
  if (markdown.startsWith('- ')) {
    const items = markdown.split(/^- /m).slice(1);
    return element(
      'ul',
      {},
      items.map((item) => element('li', {}, withCode(item))),
    );
  }
  return /^(?:\||```| {4})/.test(markdown)
    ? element('pre', {}, markdown.replace(/^```.*\n?/gm, ''))
    : element('p', {}, withCode(markdown));
}
