/** A project in which the fix of `const-parameter` changes a definition and its prototype. */
export const PEEK = {
  'src/box.c': '#include "box.h"\n\nint\npeek(int *box)\n{\n    return *box;\n}\n',
  'src/box.h': 'int peek(int *box);\n',
};

export const withConst = (text) => text.replace('(int *', '(const int *');
