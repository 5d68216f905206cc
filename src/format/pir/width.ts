import type { SourceText } from '../../source/source-text.js';
import type { Style } from '../../source/style.js';
import { gridOf } from '../grid.js';

/** PIR cannot continue a line, so one that fits gets no spaces that would make it too long. */
export function mayGrow(source: SourceText, line: number, by: number, style: Style): boolean {
  const width = gridOf(source).width(line);
  return width > style.width || width + by <= style.width;
}
