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
  scales: {
    log: (spec, _, context) => logScale(spec, context),
    sqrt: (spec, _, context) => bentScale(spec, context),
    symlog: (spec, _, context) => bentScale(spec, context),
    'time-category': timeCategoryScale,
  },
  withChosenTicks,
  minorUnits,
  drawMinorTicks,
  drawStripes,
  axisTitle,
  // When other series have claimed every axis by name, those that name none get one of their own.
  leaveNoAxis: (axes, asked) =>
    asked.includes(undefined) && axes.every(({ name }) => name && asked.includes(name)),
  numberStepOf,
  toMultiples,
  timeStepOf,
  limitsOf,
  compileExpression,
  shareGrid,
  withStep,
};
