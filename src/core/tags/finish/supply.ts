import { colorCode } from '../../visual/color/color-by.js';
import * as colors from '../../visual/color/more-colors.js';
import { finishCode } from './finish-code.js';
import * as finish from './finish.js';

export function supplyFinishCode(): void {
  colorCode.code = colors;
  finishCode.code = finish;
}
