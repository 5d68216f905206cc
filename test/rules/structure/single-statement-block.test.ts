import { change, inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('single-statement-block', {
  valid: [
    inFunction('if (a) { f(); } else if (b) { f(); g(); }'),
    inFunction('if (a) { if (b) f(); } else g();'),
    inFunction('if (a) { int b; }\nwhile (a) { }\ndo { f(); } while (a);'),
    inFunction('if (a) { /* why */ f(); }'),
    inFunction('if (a) {\n#ifdef X\n f();\n#endif\n}'),
    inFunction('if (a) { SWAP(a, b); }'),
    inFunction('puts("if (a) { f(); }");'),
    '#define M if (a) { f(); }\n',
    inMethod('if (a) { return; }\nif (b) { RETURN(INTVAL b); }'),
    inOp('if ($1) { goto NEXT(); }'),
  ],
  invalid: [
    {
      ...change('if (a) {\n  f();\n}\nelse {\n  g();\n}', 'if (a)\n  f();\nelse\n  g();'),
      findings: ['{', '{'],
    },
    {
      ...change('if (a) {\n  f();\n} else if (b)\n  g();', 'if (a)\n  f();\nelse if (b)\n  g();'),
      findings: ['{'],
    },
    { ...change('if (a) f(); else{g();}', 'if (a) f(); else g();'), findings: ['{'] },
    { ...change('for (;;)\n{\n  n++;\n}', 'for (;;)\n  n++;'), findings: ['{'] },
    { ...change('while (a) { SELF.pop(); }', 'while (a) SELF.pop();', inMethod), findings: ['{'] },
    { ...change('if (a) { $1 = 0; }', 'if (a) $1 = 0;', inOp), findings: ['{'] },
  ],
});
