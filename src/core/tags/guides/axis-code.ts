import { compileExpression } from '../../base/format/expression.js';
import {
  axisTitle,
  drawMinorTicks,
  drawStripes,
  type MinorCode,
} from '../../charts/cartesian/minor-guides.js';
import { shareGrid, withStep, type GridCode } from '../../charts/cartesian/shared-grid.js';
import { limitsOf } from '../../visual/scale/axis-limits.js';
import { bentScale } from '../../visual/scale/bent-scale.js';
import { withChosenTicks } from '../../visual/scale/chosen-ticks.js';
import { numberStepOf, timeStepOf, toMultiples } from '../../visual/scale/given-step.js';
import { logScale } from '../../visual/scale/log-scale.js';
import { minorUnits } from '../../visual/scale/minor-ticks.js';
import { timeCategoryScale } from '../../visual/scale/time-category-scale.js';

export const AXIS_CODE: GridCode & MinorCode = {
  logScale,
  bentScale,
  withChosenTicks,
  minorUnits,
  drawMinorTicks,
  drawStripes,
  axisTitle,
  timeCategoryScale,
  numberStepOf,
  toMultiples,
  timeStepOf,
  limitsOf,
  compileExpression,
  shareGrid,
  withStep,
};
