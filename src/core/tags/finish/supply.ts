import { colorCode } from '../../visual/color/color-by.js';
import * as colors from '../../visual/color/more-colors.js';
import { unitCode } from '../../visual/scale/unit-code.js';
import * as units from '../../visual/scale/units.js';
import { finishCode } from './finish-code.js';
import * as finish from './finish.js';

export function supplyFinishCode(): void {
  colorCode.code = colors;
  unitCode.code = units;
  finishCode.code = finish;
}
