import { type RuleContext, unsafeFix } from '../../../engine/rule.js';
import type { Directive } from '../../../languages/c/token.js';
import { findFromTop } from '../../../project/c/header.js';
import { blocksOf } from '../../../project/c/headerizer/blocks.js';
import { mentionsElsewhere } from '../../../project/c/mentions.js';
import type { Gatherer } from '../../../project/project.js';
import { spanAt } from '../../../source/span.js';
import { detached } from '../../../source/strings.js';
import { removal } from './edits.js';

/** Reports macros that have neither a use nor a function in this file, by their function's name. */
export function reportOrphans(macros: ReadonlyMap<string, Directive>, context: RuleContext): void {
  const { c, type, report } = context;
  let unparsed: ReadonlySet<string> | undefined;
  for (const [name, macro] of macros) {
    if (type.kind === 'header' && mayServeAnotherFile(name, macro, context)) continue;
    unparsed ??= new Set(
      c.tree.unparsed.flatMap(({ node }) => c.tokensIn(node).map(({ text }) => text)),
    );
    if (unparsed.has(name)) continue;
    report({
      at: macro.tokens[2] ?? macro,
      message: `Remove this unused macro, or run \`make headerizer\`: \`${name}\` is not defined`,
      fix: { ...unsafeFix(removal(macro, c)), editsGenerated: true },
    });
  }
}

function mayServeAnotherFile(name: string, macro: Directive, context: RuleContext): boolean {
  const { document, path, project } = context;
  const label = spanAt(blocksOf(document), macro.start)?.label;
  if (label !== undefined) {
    const source = findFromTop(project, path, label);
    if (source === undefined || project.fact(namesInOutline, source).has(name)) return true;
    if (project.fact(namesInText, source).has(name)) return true;
  }
  const mentions = mentionsElsewhere(context, name);
  return mentions.has('assertion') || mentions.has('definition');
}

const namesInOutline: Gatherer<ReadonlySet<string>> = (project, path) =>
  namesAccountedFor(project.outline(path));
const namesInText: Gatherer<ReadonlySet<string>> = (project, path) =>
  namesAccountedFor(project.read(path));

/** The functions that a source file asserts, or defines with the name at the margin. */
function namesAccountedFor(text = ''): ReadonlySet<string> {
  const matches = text.matchAll(/ASSERT_ARGS\((\w+)|\n(\w+)\(/g);
  return new Set(Array.from(matches, (match) => detached(match[1] ?? match[2] ?? '')));
}
