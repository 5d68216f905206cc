import { button, element, number, redraw } from './dom.js';
import { type Change, type Filter, hashOf, NO_FILTER, type Selection, toggled } from './filter.js';
import { FIXABILITIES, LEVELS } from './findings.js';

const FIX_LABELS = { safe: 'Safe fix', unsafe: 'Unsafe fix', none: 'No fix' };

/** The filters by level, fix and path. Those by rule and folder are the bars. */
export class Toolbar {
  readonly path = element('input', {
    type: 'search',
    placeholder: 'Filter by path',
    'aria-label': 'Filter by path',
    'aria-keyshortcuts': '/',
    spellcheck: 'false',
  });
  readonly #choices = element('div', { class: 'choices' });
  readonly element = element('div', { class: 'toolbar', role: 'search' }, this.path, this.#choices);

  constructor(private readonly change: Change) {
    this.path.addEventListener('input', () => change({ path: this.path.value }));
  }

  draw(filter: Filter, { levels, fixes }: Selection): void {
    if (this.path.value !== filter.path) this.path.value = filter.path;
    const choice = (
      name: 'level' | 'fix',
      value: string,
      label: string,
      count: number,
    ): HTMLElement =>
      button(
        value,
        { class: value, 'aria-pressed': String(filter[name].includes(value)) },
        () => this.change({ [name]: toggled(filter[name], value) }),
        label,
        element('span', { class: 'count' }, number(count)),
      );
    const group = (label: string, choices: HTMLElement[]): HTMLElement =>
      element(
        'div',
        { class: `group by-${label.toLowerCase()}`, role: 'group', 'aria-label': label },
        choices,
      );
    redraw(
      this.#choices,
      group(
        'Level',
        LEVELS.map((level) => choice('level', level, level, levels[level])),
      ),
      group(
        'Fix',
        FIXABILITIES.map((fix) => choice('fix', fix, FIX_LABELS[fix], fixes[fix])),
      ),
      hashOf(filter) !== '' &&
        button('clear', { class: 'link' }, () => this.change(NO_FILTER), 'Clear filters'),
    );
  }
}
