// PIR's operators, each with the opcode that it stands for.

import { CONCAT } from './token.js';

const opcodesOf = (pairs: string): Map<string, string> =>
  new Map(pairs.split(' ').map((pair) => pair.split(':') as [string, string]));

export const UNARY = opcodesOf('!:not ~:bnot -:neg');
/** In the condition of an `if` or `unless`. */
export const COMPARING = opcodesOf('==:eq !=:ne <:lt <=:le >:gt >=:ge');
export const BINARY = opcodesOf(
  '+:add -:sub *:mul /:div %:mod //:fdiv **:pow <<:shl >>:shr >>>:lsr &&:and ||:or ~~:xor ' +
    '&:band |:bor ~:bxor ==:iseq !=:isne <:islt <=:isle >:isgt >=:isge',
).set(CONCAT, 'concat');
export const UPDATING = opcodesOf(
  '+=:add -=:sub *=:mul /=:div %=:mod //=:fdiv &=:band |=:bor ~=:bxor <<=:shl >>=:shr >>>=:lsr .=:concat',
);

export const isAssignment = (text: string): boolean => text === '=' || UPDATING.has(text);
