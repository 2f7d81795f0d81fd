import type { AxisSpec } from '../../visual/scale/scale.js';
import type { Scope } from '../scope.js';
import type { Tag } from '../tag.js';
import type { AxisTag } from './axis.js';

export const axisSpecsOf = (host: Tag, scope: Scope): AxisSpec[] =>
  scope.parts<AxisTag>(host, 'axis').map((axis) => axis.spec(scope));
