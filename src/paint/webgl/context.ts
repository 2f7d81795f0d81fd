import { AMBIENT, DIFFUSE } from '../../core/charts/surface/batch.js';
import { framer } from './frame.js';

/** The inputs of the vertex shader, in the order of their locations. */
const ATTRIBUTES = ['position', 'normal', 'color', 'tone', 'center', 'size'];

// A surface has its `center` at 0 and its `size` at 1. For a marker, `pixel` turns its size from px into lengths.
const VERTEX_SHADER =
  'uniform mat4 view;uniform vec3 light,shift;uniform float pixel;' +
  'in vec3 position,normal,center,size;in vec4 color;in float tone;' +
  'centroid out vec3 p;centroid out vec4 c;centroid out vec2 t;' +
  'void main(){' +
  'p=center+position*size*pixel;c=color/255.;vec3 n=normal/size;' +
  't=vec2(tone,abs(dot(light,n))/(length(n)+1e-30));' +
  'gl_Position=view*vec4(p,1);gl_Position.xyz+=shift*gl_Position.w;}';

// The ramp is read for each pixel, so a stop between two vertices still shows. `style` is opacity, lit and ramped.
const FRAGMENT_SHADER =
  'uniform sampler2D ramp;uniform vec3 box,style;' +
  'centroid in vec3 p;centroid in vec4 c;centroid in vec2 t;out vec4 o;' +
  'void main(){' +
  'if(any(greaterThan(abs(p),box)))discard;' +
  'o=style.z>0.?texelFetch(ramp,ivec2(clamp(t.x,0.,.9999)*float(textureSize(ramp,0).x),0),0):c;' +
  `o=vec4(min(o.rgb*mix(1.,${AMBIENT}+${DIFFUSE}*t.y,style.y),1.),1)*o.a*style.x;}`;

export interface Shared {
  gl: WebGL2RenderingContext;
  uniform(name: string): WebGLUniformLocation | null;
  /** Runs `draw` so that its picture ends up on the canvas, with smooth edges where they can be afforded. */
  frame(triangles: number, draw: () => void): void;
}

/** What to do when the context is lost, for each chart that has something in it. */
export const onLoss = new Set<() => void>();

let shared: Shared | undefined;
let isMissing = false;

function create(): Shared | undefined {
  // Not an OffscreenCanvas, which has no WebGL in some builds of WebKit.
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { antialias: false });
  if (!gl || gl.isContextLost()) return undefined;
  canvas.addEventListener('webglcontextlost', () => [...onLoss].forEach((recover) => recover()));
  const program = gl.createProgram();
  [VERTEX_SHADER, FRAGMENT_SHADER].forEach((source, isFragment) => {
    const shader = gl.createShader(isFragment ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  ATTRIBUTES.forEach((name, location) => gl.bindAttribLocation(program, location, name));
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return undefined;
  gl.useProgram(program);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  return { gl, uniform: (name) => gl.getUniformLocation(program, name), frame: framer(gl) };
}

/**
 * The page's one context, since browsers drop contexts past about 16. A lost one is replaced by a new one.
 * A browser that gave none the first time is not asked again.
 */
export function sharedContext(): Shared | undefined {
  if (shared && !shared.gl.isContextLost()) return shared;
  const made = isMissing ? undefined : create();
  isMissing = !(shared = made ?? shared);
  return made;
}
