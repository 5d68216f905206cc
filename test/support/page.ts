import { runInNewContext } from 'node:vm';
import { Document } from 'slimdom';

const within = (node) => node.children.flatMap((child) => [child, ...within(child)]);

/** Runs the script of an HTML report on a bare DOM, with no layout and no keyboard. */
export function openPage(html, hash = '') {
  const [, data, script] = /id="report">(.*?)<\/script>\n<script>(.*?)<\/script>/s.exec(html);
  const dom = new Document();
  const createElement = (tag) => {
    const listeners = {};
    return Object.assign(dom.createElement(tag), {
      style: {},
      addEventListener: (name, listener) => Object.assign(listeners, { [name]: listener }),
      fire: (name) => listeners[name](),
      getBoundingClientRect: () => ({ top: 0 }),
    });
  };
  const body = createElement('body');
  const location = { hash };
  runInNewContext(script, {
    document: {
      body,
      createElement,
      activeElement: null,
      getElementById: () => ({ textContent: data }),
    },
    location,
    history: { replaceState: (_state, _title, next) => Object.assign(location, { hash: next }) },
    addEventListener() {},
    URLSearchParams,
  });
  /** By tag or class. */
  const all = (name, root = body) =>
    within(root).filter(
      (one) => one.localName === name || one.getAttribute('class')?.split(' ').includes(name),
    );
  return {
    all,
    location,
    texts: (name, root) => all(name, root).map(({ textContent }) => textContent),
    press: (key) =>
      all('button')
        .find((one) => one.getAttribute('data-key') === key)
        .fire('click'),
  };
}
