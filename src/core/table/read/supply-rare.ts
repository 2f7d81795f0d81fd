import { realign } from './aligned.js';
import { hasReader, readByReader } from './by-reader.js';
import { patternReader } from './date-pattern.js';
import { decodeAny } from './encodings.js';
import { keyedColumns } from './keyed.js';
import { missingTest } from './missing.js';
import { requireText } from './other-files.js';
import { rare } from './rare-rules.js';
import { rereader } from './reread.js';
import { pickTable } from './stacked.js';
import { textAsNumbers } from './text-as-numbers.js';
import { transposed } from './transpose.js';

const RULES = {
  decodeAny,
  requireText,
  pickTable,
  realign,
  transposed,
  keyedColumns,
  patternReader,
  missingTest,
  rereader,
  textAsNumbers,
  hasReader,
  readByReader,
};

export function supplyRareRules(): void {
  Object.assign(rare, { rules: RULES, areMissed: false });
}
