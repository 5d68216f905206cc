import type { FileType, Language } from '../source/file-type.js';
import { C_TRAITS } from './c/traits.js';
import { MAKE_TRAITS } from './make/traits.js';
import { PERL_TRAITS } from './perl/traits.js';
import { PIR_TRAITS } from './pir/traits.js';
import { POD_TRAITS } from './pod/traits.js';
import type { LanguageTraits } from './traits.js';

const TRAITS: Readonly<Record<Language, LanguageTraits>> = {
  c: C_TRAITS,
  pir: PIR_TRAITS,
  pod: POD_TRAITS,
  perl: PERL_TRAITS,
  make: MAKE_TRAITS,
};

export const traitsOf = ({ language }: FileType): LanguageTraits => TRAITS[language];
