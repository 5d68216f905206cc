import { button, type Child, element, number, redraw } from './dom.js';
import { type LevelCounts, noCounts, totalOf } from './filter.js';
import { LEVELS } from './findings.js';

const FEW_BARS = 10;
/** A flat folder can hold thousands of files. The path filter reaches the rest. */
const MOST_BARS = 500;

/** A bar in the colours of the levels, which is full at `whole`. */
export function stack(counts: LevelCounts, whole: number): HTMLElement {
  const parts = LEVELS.filter((level) => counts[level] > 0).map((level) => {
    const part = element('span', { class: level });
    part.style.width = `${(100 * counts[level]) / whole}%`;
    return part;
  });
  return element('span', { class: 'stack', 'aria-hidden': 'true' }, parts);
}

export interface Bars {
  readonly counts: ReadonlyMap<string, LevelCounts>;
  readonly chosen: readonly string[];
  readonly above?: Child;
  label(key: string): string;
  onPress(key: string): void;
}

/** Counts as bars, the longest first. Each is a button that filters. */
export class BarChart {
  readonly element: HTMLElement;
  #showsAll = false;

  constructor(private readonly title: string) {
    this.element = element('section', { class: 'card chart', 'aria-label': title });
  }

  draw(bars: Bars): void {
    const { counts, chosen } = bars;
    // A selected bar is always shown, so that the user can deselect it.
    const rows = [...new Set([...counts.keys(), ...chosen])]
      .map((key) => ({ key, levels: counts.get(key) ?? noCounts() }))
      .sort((a, b) => totalOf(b.levels) - totalOf(a.levels));
    const longest = Math.max(1, totalOf(rows[0]?.levels ?? noCounts()));
    const most = this.#showsAll ? MOST_BARS : FEW_BARS;
    const buttons = rows
      .filter(({ key }, index) => index < most || chosen.includes(key))
      .map(({ key, levels }) =>
        button(
          `bar ${key}`,
          {
            class: 'bar',
            'aria-pressed': String(chosen.includes(key)),
            title: `${key}: ${LEVELS.map((level) => `${number(levels[level])} ${level}`).join(', ')}`,
          },
          () => bars.onPress(key),
          element('span', { class: 'name' }, bars.label(key)),
          element('span', { class: 'count' }, number(totalOf(levels))),
          stack(levels, longest),
        ),
      );
    const toggle = (): void => {
      this.#showsAll = !this.#showsAll;
      this.draw(bars);
    };
    const more = this.#showsAll
      ? 'Show fewer'
      : `Show ${Math.min(rows.length, MOST_BARS) - FEW_BARS} more`;
    redraw(
      this.element,
      element('h2', {}, this.title),
      bars.above,
      buttons,
      rows.length === 0 && element('p', { class: 'quiet' }, 'Nothing to count'),
      rows.length > FEW_BARS && button('more', { class: 'link' }, toggle, more),
    );
  }
}
