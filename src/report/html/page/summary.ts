import { stack } from './bars.js';
import type { ReportData } from './data.js';
import { counted, element, number } from './dom.js';
import { withCode } from './explanation.js';
import type { Selection } from './filter.js';

/** The counts of the whole run, which no filter changes. */
export function summaryOf(data: ReportData, { findings, levels, fixes }: Selection): HTMLElement {
  const total = findings.length;
  const facts = [
    `${counted(data.checked, 'file')} checked`,
    data.skipped > 0 && `${number(data.skipped)} skipped`,
    data.fixed > 0 && `${counted(data.fixed, 'finding')} fixed`,
  ];
  const figure = (kind: string, count: number, label: string): HTMLElement =>
    element(
      'div',
      { class: `figure ${kind}` },
      element('strong', {}, number(count)),
      element('span', {}, withCode(label)),
    );
  return element(
    'header',
    {},
    element(
      'div',
      {},
      element(
        'p',
        { class: 'brand' },
        'parrot-lint ',
        element('span', { class: 'quiet' }, data.version),
      ),
      element('h1', {}, total > 0 ? counted(total, 'finding') : 'No findings'),
      element('p', { class: 'quiet' }, facts.filter(Boolean).join(' \u00b7 ')),
    ),
    total > 0 &&
      element(
        'div',
        { class: 'figures' },
        figure('must', levels.must, 'must'),
        figure('should', levels.should, 'should'),
        figure('may', levels.may, 'may'),
        figure('safe', fixes.safe, 'fixable with `--fix`'),
      ),
    total > 0 && stack(levels, total),
  );
}

export function problemsOf({ problems }: ReportData): HTMLElement | undefined {
  if (problems.length === 0) return undefined;
  const list = element('ul', {});
  for (const { path, message } of problems)
    list.append(element('li', {}, element('code', {}, path), `: ${message}`));
  const title = element(
    'summary',
    {},
    `The run is not complete: ${counted(problems.length, 'problem')}`,
  );
  return element('details', { class: 'card problems must' }, title, list);
}
