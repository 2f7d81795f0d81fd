import type { AxisSpec } from '../../core/visual/scale/scale.js';
import type { Scope } from '../update/scope.js';
import type { ChartAxis } from './chart-axis.js';

export const axisSpecsOf = (host: Element, scope: Scope): AxisSpec[] =>
  scope.parts<ChartAxis>(host, 'axis').map((axis) => axis.spec(scope));
