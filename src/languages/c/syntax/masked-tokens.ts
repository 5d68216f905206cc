/** In place of the position of an operator, for a node that has none. */
export const ABSENT = -1;
