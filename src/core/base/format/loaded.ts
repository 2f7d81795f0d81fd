import type { FormatSettings } from '../context.js';
import type { Reporter } from '../problem.js';
import type { Tokens } from './tokens.js';

type Compile = (
  source: string,
  context: FormatSettings & Reporter,
  subject: string,
) => (tokens: Tokens) => string;

/** `compileExpression`, once anything on the page has loaded it. */
export const loadedFormats: { compile?: Compile } = {};
