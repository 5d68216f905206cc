// The upkeep of PIR, in a file of its own or in blocks of POD.

import type { Document } from '../../languages/document.js';
import { pirFilesOf } from '../../languages/pir/blocks.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { EditMap } from '../../source/edit-map.js';
import type { Edit, Span } from '../../source/span.js';
import type { Cell, CellReader } from '../alignment/cell.js';
import { codeColumnsNear, commentColumnsAt } from '../alignment/disturbed.js';
import { Realigner } from '../alignment/realign.js';
import { codeCells, commentCells } from '../pir/cells.js';
import { commentsUnder } from '../pir/comments.js';
import { carriedLines } from './trailing-comments.js';

export const UPKEEP_OF_PIR = [realignedCode, realignedComments, carriedComments];

/** Lines up the columns of operands and `=` signs again. */
function realignedCode(
  before: Document,
  after: Document,
  map: EditMap,
  frozen: readonly Span[],
): Edit[] {
  const realigner = new Realigner(before, after, map, frozen);
  for (const column of codeColumnsNear(before.source, readerOf(before, codeCells), map))
    realigner.realign(column);
  return realigner.edits;
}

/** Lines up the columns of trailing comments again. */
function realignedComments(
  before: Document,
  after: Document,
  map: EditMap,
  frozen: readonly Span[],
): Edit[] {
  const realigner = new Realigner(before, after, map, frozen);
  for (const column of commentColumnsAt(before.source, readerOf(before, commentCells), map))
    realigner.realign(column);
  return realigner.edits;
}

/** When a trailing comment has moved sideways, moves the comments under it by as much. */
function carriedComments(before: Document, after: Document, map: EditMap): Edit[] {
  return pirFilesOf(before).flatMap((file) =>
    file.comments.flatMap(({ start }) => {
      const line = before.source.lineAt(start);
      return carriedLines(before.source, after.source, map, { line, start }, () =>
        commentsUnder(file, line),
      );
    }),
  );
}

function readerOf(document: Document, read: (file: PirFile, line: number) => Cell[]): CellReader {
  const files = pirFilesOf(document);
  // A block in the POD of a PIR file comes after the file itself, and has the lines that it spans.
  return (line) => {
    const start = document.source.lineStart(line);
    const file = files.findLast(({ span }) => span.start <= start && start < span.end);
    return file ? read(file, line) : [];
  };
}
