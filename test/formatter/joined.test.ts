import { expect, test } from 'vitest';
import { defineRule } from '../../src/engine/rule.js';
import { body, lines } from '../rules/layout/snippets.js';
import { lint, runFix } from '../support/engine.js';

/** Fixes the layout, and counts how often the file is checked on the way. */
function formatted(code, setup = {}) {
  let passes = 0;
  const counter = defineRule({
    id: 'counter',
    group: 'own',
    level: 'may',
    languages: ['c'],
    docs: { summary: '', reason: '', section: '', examples: [] },
    create: () => ({ file: () => void passes++ }),
  });
  return { text: runFix(code, ['layout', counter], setup).text, passes };
}

const FUNCTION = lines(
  'static int',
  'drain(Queue *queue, int limit)',
  '{',
  '    int count = 0;',
  '    while (count < limit && !is_empty(queue)) {',
  '        switch (kind_of(queue->head)) {',
  '          case PLAIN: {',
  '            const int size = size_of(queue->head);',
  '            count += size;',
  '            break;',
  '          }',
  '          default:',
  '            if (queue->owner->is_strict',
  '                && queue->head->attempts > most_attempts)',
  '                report_failure(queue->owner, queue->head,',
  '                               "gave up on this entry");',
  '            break;',
  '        }',
  '    }',
  '    for_each_entry(queue,',
  '        Entry * const entry = entry_at(cursor);',
  '        if (is_stale(queue, entry, limit)) {',
  '            release(queue->owner, entry);',
  '            count++;',
  '        });',
  '    return count;',
  '}',
);

test('a function joined onto one line comes back as it was, in a few passes', () => {
  const setup = { options: { max: 60 } };
  expect(lint(FUNCTION, 'layout', setup)).toEqual([]);
  const { text, passes } = formatted(`${FUNCTION.trim().replace(/\s+/g, ' ')}\n`, setup);
  expect(text).toBe(FUNCTION);
  expect(passes).toBeLessThan(15);
});

test('the passes do not grow with the depth of the blocks', () => {
  const nested = (depth) => body(`${'if (a) { b(); '.repeat(depth)}${'} '.repeat(depth)}`.trim());
  expect(formatted(nested(20)).passes).toBe(formatted(nested(4)).passes);
});
