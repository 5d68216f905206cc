import type { TokenRun } from '../token-run.js';
import { AS_NAME, AS_TYPE, type Fragment } from './fragment.js';
import type { Masking } from './masking.js';

// A table can hold millions of tokens. Parsed whole, it would need several times the memory of its
// nodes. So it is masked, parsed and assembled a part at a time, and most parts have the same text.

const SHORTEST_LONG_LIST = 2000;
const TOKENS_PER_PART = 400;

/** Whether a long initializer list opens here. */
export const opensLongList = (run: TokenRun, at: number): boolean =>
  run.opens(at, '{') && run.closer(at) - at > SHORTEST_LONG_LIST;

/** Writes `{ 0 }`, where the `0` stands for all the items. Gives the position after the list. */
export function maskLongList(
  { run, out }: Masking,
  open: number,
  maskItems: (from: number, to: number) => void,
): number {
  const close = run.closer(open);

  /** Each is written as `int a = { ITEMS } ;`. */
  function* parts(): Generator<Fragment> {
    for (let from = open + 1; from < close; ) {
      let to = from;
      while (to < close && to - from < TOKENS_PER_PART) to = run.find(',', to, close) + 1;
      const part = out.fragment(from, () => {
        const end = Math.min(to, close);
        for (const word of [AS_TYPE, AS_NAME, '=', '{']) out.invent(word, from);
        maskItems(from, end);
        for (const word of ['}', ';']) out.invent(word, end - 1);
        return end;
      });
      out.parseNewTexts();
      yield part;
      from = to;
    }
  }

  out.keep(open);
  out.placeListItems(open + 1, close, { parts });
  out.keep(close);
  return close + 1;
}
