import type { Token } from '../../../languages/c/token.js';
import { type Edit, insert } from '../../../source/span.js';

/** Makes a pointer itself `const`, given its star. */
export function constAfter(star: Token): Edit {
  return insert(star.end, star.next?.start === star.end ? ' const ' : ' const');
}
