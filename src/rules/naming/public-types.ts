import { defineRule, type RuleContext } from '../../engine/rule.js';
import { isExported, signaturesOf } from '../../languages/c/declarations.js';
import { walk } from '../../languages/c/syntax/node.js';
import { includedHeaders } from '../../project/c/included-headers.js';
import { entitiesOf } from './shared/entities.js';
import { privateSubsystem } from './shared/subsystems.js';

export const publicTypes = defineRule({
  id: 'public-types',
  group: 'naming',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Use only public typedefs in the signature of an exported function',
    reason:
      'A program that embeds Parrot cannot call a function whose types it cannot see. A typedef ' +
      'is private if only the source file itself or a `foo_private.h` declares it.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        bad: 'typedef int Depth;\n\nPARROT_EXPORT\nDepth\nParrot_depth(void)\n{\n    return 0;\n}\n',
        good: 'PARROT_EXPORT\nint\nParrot_depth(void)\n{\n    return 0;\n}\n',
      },
    ],
  },
  create: (context) => ({
    nodes: {
      function_definition(definition) {
        const [signature] = signaturesOf(definition);
        if (!signature || signature.isStatic || !isExported(signature)) return;
        walk(definition, (node) => {
          const isTypedef = node.type === 'type_identifier' && node.field === 'type';
          if (isTypedef && isPrivate(node.first.text, context)) {
            const message = `Declare \`${node.first.text}\` in a public header, or do not export \`${signature.name.text}\``;
            context.report({ at: node, message });
          }
          return node !== signature.body;
        });
      },
    },
  }),
});

function isPrivate(typedef: string, context: RuleContext): boolean {
  const { c, type } = context;
  if (c.dialect.isTypedef(typedef)) return false;
  const sightings = includedHeaders(context).find('type', typedef);
  if (sightings.length > 0) return sightings.every(({ header }) => privateSubsystem(header.path));
  const isOwn = entitiesOf(c).some(({ kind, name }) => kind === 'typedef' && name.text === typedef);
  // The preamble of a PMC or an ops file may go into a header.
  return isOwn && type.kind === 'c';
}
