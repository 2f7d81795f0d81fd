import { compileExpression } from '../../base/format/expression.js';
import { shareGrid, withStep, type GridCode } from '../../charts/cartesian/shared-grid.js';
import { limitsOf } from '../../visual/scale/axis-limits.js';
import { logScale } from '../../visual/scale/log-scale.js';
import { timeCategoryScale } from '../../visual/scale/time-category-scale.js';

export const AXIS_CODE: GridCode = {
  logScale,
  timeCategoryScale,
  limitsOf,
  compileExpression,
  shareGrid,
  withStep,
};
