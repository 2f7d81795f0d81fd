import { describeBarsAndLines } from './bars-lines.js';
import { describePictures } from './pictures.js';

const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (kind, options) {
  return kind === 'webgl2' ? null : getContext.call(this, kind, options);
};

describe('a surface without WebGL', describePictures);
describe('bars and lines without WebGL', describeBarsAndLines);
