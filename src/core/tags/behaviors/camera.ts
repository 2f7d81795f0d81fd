import { MAX_DISTANCE, MIN_DISTANCE, PROJECTIONS, type CameraView } from '../../charts/surface/camera.js';
import { SurfaceTag } from '../hosts/surface.js';
import { keyword, number } from '../parsers.js';
import { attribute, settingsOf } from '../tag.js';
import { BehaviorTag } from './behavior.js';

/** The attributes of `<chart-camera>`. */
export const CAMERA_PARSERS = {
  azimuth: number(),
  elevation: number(-90, 90),
  distance: number(MIN_DISTANCE, MAX_DISTANCE),
  projection: keyword(PROJECTIONS),
};

/** `<chart-camera>` where there is no reader: it only sets the view. */
export class CameraTag extends BehaviorTag {
  @attribute(CAMERA_PARSERS.azimuth) azimuth?: number;
  @attribute(CAMERA_PARSERS.elevation) elevation?: number;
  @attribute(CAMERA_PARSERS.distance) distance?: number;
  @attribute(CAMERA_PARSERS.projection) projection?: CameraView['projection'];

  override attributeSet(name: string): void {
    super.attributeSet(name);
    if (this.host instanceof SurfaceTag) this.host.setView(settingsOf<CameraTag>(this));
  }
}
