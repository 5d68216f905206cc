import { codeOf } from './code.js';
import { button, counted, element, number, redraw } from './dom.js';
import { explanationOf, withCode } from './explanation.js';
import { type Change, folderOf } from './filter.js';
import type { Finding } from './findings.js';

/** Only one page is ever in the document, which keeps it quick however many findings there are. */
const PAGE_LENGTH = 50;

const FIX_LABELS = { safe: 'Safe fix', unsafe: 'Unsafe fix', none: '' };

/** The chosen findings, under the names of their files, a page at a time. */
export class FindingList {
  readonly #status = element('p', { role: 'status' });
  readonly #pagers = ['Pages', 'Pages, again'].map((label) =>
    element('nav', { class: 'pager', 'aria-label': label }),
  );
  readonly #files = element('div', { class: 'files' });
  readonly element = element(
    'main',
    { 'aria-label': 'Findings' },
    element('div', { class: 'list-head' }, this.#status, this.#pagers[0]),
    this.#files,
    this.#pagers[1],
  );
  #findings: readonly Finding[] = [];
  #page = 0;

  constructor(private readonly change: Change) {}

  show(findings: readonly Finding[]): void {
    this.#findings = findings;
    this.#page = 0;
    const files = new Set(findings.map(({ path }) => path)).size;
    this.#status.textContent =
      findings.length > 0
        ? `${counted(findings.length, 'finding')} in ${counted(files, 'file')}`
        : 'No finding passes these filters';
    this.#draw();
  }

  /** False if there is no such page. */
  turn(step: number): boolean {
    const page = this.#page + step;
    if (page < 0 || page * PAGE_LENGTH >= this.#findings.length) return false;
    this.#page = page;
    this.#draw();
    if (this.element.getBoundingClientRect().top < 0) this.element.scrollIntoView();
    return true;
  }

  /** Moves the keyboard to the next or the previous finding, over the end of a page too. */
  move(step: 1 | -1): void {
    const items = (): HTMLElement[] => [...this.#files.querySelectorAll('article')];
    const at = items().findIndex((item) => item.contains(document.activeElement));
    const next =
      items()[at < 0 ? 0 : at + step] ??
      (this.turn(step) ? items().at(step > 0 ? 0 : -1) : undefined);
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: 'nearest' });
  }

  #draw(): void {
    const start = this.#page * PAGE_LENGTH;
    const page = this.#findings.slice(start, start + PAGE_LENGTH);
    const paths = [...new Set(page.map(({ path }) => path))];
    redraw(
      this.#files,
      paths.map((path) =>
        this.#file(
          path,
          page.filter((one) => one.path === path),
        ),
      ),
    );

    const total = this.#findings.length;
    const range = `${number(start + 1)}\u2013${number(start + page.length)} of ${number(total)}`;
    const turner = (label: string, step: number, isPossible: boolean): HTMLElement =>
      button(label, isPossible ? {} : { disabled: '' }, () => this.turn(step), label);
    for (const pager of this.#pagers) {
      pager.hidden = total <= PAGE_LENGTH;
      redraw(
        pager,
        element('span', {}, range),
        turner('Previous', -1, start > 0),
        turner('Next', 1, start + PAGE_LENGTH < total),
      );
    }
  }

  #file(path: string, findings: readonly Finding[]): HTMLElement {
    const folder = folderOf(path);
    const name = button(
      `file ${path}`,
      { title: 'Show only this file' },
      () => this.change({ place: path }),
      element('span', { class: 'quiet' }, folder),
      path.slice(folder.length),
    );
    return element(
      'section',
      { class: 'card file' },
      element('h2', {}, name),
      findings.map((finding) => this.#finding(finding)),
    );
  }

  #finding(finding: Finding): HTMLElement {
    const { path, rule, level, fix, line, column, message, hunks } = finding;
    const head = element(
      'div',
      { class: 'finding-head' },
      element('span', { class: 'level' }, level),
      element('h3', {}, withCode(message)),
      fix !== 'none' && element('span', { class: `tag ${fix}` }, FIX_LABELS[fix]),
      button(
        `rule ${path} ${line} ${column} ${rule.id}`,
        { class: 'tag rule', title: 'Show only this rule' },
        () => this.change({ rule: [rule.id] }),
        rule.id,
      ),
      element('span', { class: 'place' }, `${line}:${column}`),
    );
    const command = `parrot-lint --diff${fix === 'unsafe' ? ' --unsafe-fixes' : ''}`;
    const unshown =
      fix !== 'none' &&
      hunks.length === 0 &&
      element('p', { class: 'quiet' }, withCode(`To see this fix, run \`${command}\`.`));
    return element(
      'article',
      { class: level, tabindex: '-1' },
      head,
      codeOf(finding),
      unshown,
      explanationOf(rule),
    );
  }
}
