import type { Document } from '../../../languages/document.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import type { PodCommand } from '../../../languages/pod/scanner.js';
import type { SourceText } from '../../../source/source-text.js';

export const hasText = ({ body }: PodCommand, source: SourceText): boolean =>
  /\S/.test(source.slice(body));

/** The level of a `=head1` to `=head6`; undefined for any other command. */
export function headingLevel({ name }: PodCommand): number | undefined {
  return name.length === 5 && name.startsWith('head') ? Number(name[4]) : undefined;
}

/** The items with nothing below them. Items in a row share the text below the last. */
export function emptyItems(document: Document): Set<PodCommand> {
  const empty = new Set<PodCommand>();
  for (const { commands } of podOf(document).blocks) {
    let isTextBelow = false;
    for (let index = commands.length - 1; index >= 0; index--) {
      const command = commands[index] as PodCommand;
      if (command.name !== 'item') isTextBelow = /^(?:over|begin|for)$/.test(command.name);
      else if (isTextBelow || hasText(command, document.source)) isTextBelow = true;
      else empty.add(command);
    }
  }
  return empty;
}
