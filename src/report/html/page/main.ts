import { BarChart } from './bars.js';
import type { ReportData } from './data.js';
import { button, element } from './dom.js';
import {
  type Change,
  type Filter,
  filterFrom,
  folderOf,
  hashOf,
  NO_FILTER,
  select,
  toggled,
} from './filter.js';
import { type Finding, findingsOf } from './findings.js';
import { FindingList } from './list.js';
import { problemsOf, summaryOf } from './summary.js';
import { Toolbar } from './toolbar.js';

const KEY_HELP = [
  ['/', 'path'],
  ['j k', 'next or previous finding'],
  ['n p', 'next or previous page'],
  ['Enter', 'explain'],
  ['Esc', 'clear filters'],
] as const;

/** The filters, the bars and the list, kept in step. */
class Explorer {
  #filter = filterFrom(location.hash);
  readonly #change: Change = (change) => {
    this.#filter = { ...this.#filter, ...change };
    this.#draw();
    history.replaceState(undefined, '', `#${hashOf(this.#filter)}`);
  };
  readonly #toolbar = new Toolbar(this.#change);
  readonly #rules = new BarChart('By rule');
  readonly #folders = new BarChart('By folder');
  readonly #list = new FindingList(this.#change);

  constructor(private readonly findings: readonly Finding[]) {}

  addTo(page: HTMLElement): void {
    const help = KEY_HELP.map(([keys, purpose]) =>
      element(
        'li',
        {},
        keys.split(' ').map((key) => element('kbd', {}, key)),
        ` ${purpose}`,
      ),
    );
    const side = element(
      'aside',
      {},
      this.#rules.element,
      this.#folders.element,
      element('ul', { class: 'keys quiet', 'aria-label': 'Keys' }, help),
    );
    const skip = button('skip', { class: 'skip' }, () => this.#list.move(1), 'Go to the findings');
    page.prepend(skip);
    page.append(
      this.#toolbar.element,
      element('div', { class: 'columns' }, side, this.#list.element),
    );
    addEventListener('keydown', (event) => this.#onKey(event));
    addEventListener('hashchange', () => this.#change(filterFrom(location.hash)));
    this.#draw();
  }

  #draw(): void {
    const filter = this.#filter;
    const selection = select(this.findings, filter);
    const folder = folderOf(filter.place);
    this.#toolbar.draw(filter, selection);
    this.#rules.draw({
      counts: selection.rules,
      chosen: filter.rule,
      label: (id) => id,
      onPress: (id) => this.#change({ rule: toggled(filter.rule, id) }),
    });
    this.#folders.draw({
      counts: selection.places,
      chosen: filter.place === folder ? [] : [filter.place],
      above: folder !== '' && this.#trail(filter),
      label: (place) => place.slice(folder.length),
      onPress: (place) => this.#change({ place: place === filter.place ? folder : place }),
    });
    this.#list.show(selection.findings);
  }

  /** The folders down to the chosen one, each a way back up. */
  #trail(filter: Filter): HTMLElement {
    const names = folderOf(filter.place).match(/[^/]*\//g) ?? [];
    const steps = ['All', ...names].map((name, depth) => {
      const place = names.slice(0, depth).join('');
      return button(`up ${place}`, { class: 'link' }, () => this.#change({ place }), name);
    });
    return element('nav', { class: 'trail', 'aria-label': 'Folder' }, steps);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const list = this.#list;
    const { target } = event;
    const actions: Readonly<Record<string, (() => unknown) | undefined>> =
      target === this.#toolbar.path
        ? { Enter: () => list.move(1) }
        : {
            '/': () => this.#toolbar.path.focus(),
            j: () => list.move(1),
            k: () => list.move(-1),
            n: () => list.turn(1),
            p: () => list.turn(-1),
            Escape: () => this.#change(NO_FILTER),
            Enter:
              target instanceof HTMLElement && target.tagName === 'ARTICLE'
                ? () => target.querySelector('.why')?.toggleAttribute('open')
                : undefined,
          };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

const data: ReportData = JSON.parse(document.getElementById('report')?.textContent ?? '');
const findings = findingsOf(data);
const page = element(
  'div',
  { class: 'page' },
  summaryOf(data, select(findings, NO_FILTER)),
  problemsOf(data),
);
if (findings.length > 0) new Explorer(findings).addTo(page);
document.body.append(page);
