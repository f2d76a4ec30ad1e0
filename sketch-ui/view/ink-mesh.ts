/** Puts ink and paint on the GPU. Edges are smoothed by distance, so they are sharp at any zoom. */
import { Buffer, BufferUsage, Geometry, Mesh, Shader } from 'pixi.js';
import { Ink, Paint, type Vertices } from './ink.js';
import { Spread } from './spread.js';

const projection = `
  uniform mat3 uProjectionMatrix;
  vec4 project(vec2 pixel) {
    return vec4((uProjectionMatrix * vec3(pixel, 1.0)).xy, 0.0, 1.0);
  }`;

/** Each piece is a rectangle around its two ends, with a pixel to spare. */
const inkVertex = `${projection}
  attribute vec2 aPosition;
  attribute vec4 aEnds, aJoins, aStyle, aColor;
  varying vec4 vFromEnds, vJoins, vStyle, vColor;
  varying vec3 vLocal;
  void main() {
    vec2 run = aEnds.zw - aEnds.xy;
    float span = length(run);
    vec2 along = span > 0.0 ? run / span : vec2(1.0, 0.0);
    vec2 local = aPosition * (aStyle.x + 1.0) + vec2(aPosition.x > 0.0 ? span : 0.0, 0.0);
    vec2 offset = local.x * along + local.y * vec2(-along.y, along.x);
    vLocal = vec3(local, span);
    vFromEnds = vec4(offset, offset - run);
    vJoins = aJoins;
    vStyle = aStyle;
    vColor = aColor;
    gl_Position = project(aEnds.xy + offset);
  }`;

const inkFragment = `precision highp float;
  varying vec4 vFromEnds, vJoins, vStyle, vColor;
  varying vec3 vLocal;
  void main() {
    vec2 away = abs(vec2(vLocal.x - clamp(vLocal.x, 0.0, vLocal.z), vLocal.y));
    float gap = vStyle.y < 0.5 ? length(away) : vStyle.y < 1.5 ? away.x + away.y : max(away.x, away.y);
    float cover = clamp(vStyle.x + 0.5 - gap, 0.0, 1.0);
    if (vStyle.z > 0.0) {
      float phase = mod(vStyle.w + vLocal.x + 0.2 * vStyle.z, vStyle.z) - 0.5 * vStyle.z;
      cover *= clamp(0.3 * vStyle.z + 0.5 - abs(phase), 0.0, 1.0);
    }
    // Neighbours overlap a little, since the GPU rounds corners to a fraction of a pixel.
    bool before = vJoins.xy != vec2(0.0) && dot(vFromEnds.xy, vJoins.xy) < -0.2;
    bool beyond = vJoins.zw != vec2(0.0) && dot(vFromEnds.zw, vJoins.zw) > 0.2;
    gl_FragColor = before || beyond ? vec4(0.0) : vec4(vColor.rgb, 1.0) * vColor.a * cover;
  }`;

const paintVertex = `${projection}
  attribute vec2 aPosition, aFirst, aSecond, aThird;
  attribute vec4 aColor;
  varying vec4 vColor;
  void main() {
    vColor = vec4(aColor.rgb, 1.0) * aColor.a;
    gl_Position = project(aPosition.x > 0.5 ? aSecond : aPosition.y > 0.5 ? aThird : aFirst);
  }`;

const paintFragment = `
  varying vec4 vColor;
  void main() {
    gl_FragColor = vColor;
  }`;

/** A mesh, and the list that it is drawn from. */
export interface Sheet<List extends Vertices> {
  mesh: Mesh<Geometry, Shader>;
  redraw(draw: (list: List) => void): void;
}

/**
 * Each entry of `list` holds `fields` and then a colour, and is copied to each of its `corners`.
 * Instancing would save that, but is many times slower where the browser draws without a GPU.
 */
function sheet<List extends Vertices>(
  list: List,
  gl: { vertex: string; fragment: string },
  corners: number[],
  fields: Record<string, 2 | 4>,
): Sheet<List> {
  const usage = BufferUsage.VERTEX | BufferUsage.COPY_DST;
  const buffer = new Buffer({ data: new Uint32Array(1), usage, shrinkToFit: false });
  const geometry = new Geometry({ attributes: {}, indexBuffer: new Uint32Array(3) });
  const common = { buffer, stride: 4 * (list.stride + 2) };
  let offset = 0;
  for (const [name, size] of Object.entries({ aPosition: 2 as const, ...fields })) {
    geometry.addAttribute(name, { ...common, offset, format: `float32x${size}` });
    offset += 4 * size;
  }
  geometry.addAttribute('aColor', { ...common, offset, format: 'unorm8x4' });

  const spread = new Spread(list, corners);
  const mesh = new Mesh({ geometry, shader: Shader.from({ gl }) });
  const redraw: Sheet<List>['redraw'] = (draw) => {
    list.length = 0;
    draw(list);
    mesh.visible = list.length > 0;
    if (!mesh.visible) return;
    const { vertices, indices } = spread.update();
    buffer.setDataWithSize(vertices, vertices.length, true);
    geometry.indexBuffer.setDataWithSize(indices, indices.length, true);
  };
  return { mesh, redraw };
}

export function inkSheet(): Sheet<Ink> {
  const gl = { vertex: inkVertex, fragment: inkFragment };
  return sheet(new Ink(), gl, [-1, -1, 1, -1, -1, 1, 1, 1], { aEnds: 4, aJoins: 4, aStyle: 4 });
}

export function paintSheet(): Sheet<Paint> {
  const gl = { vertex: paintVertex, fragment: paintFragment };
  const made = sheet(new Paint(), gl, [0, 0, 1, 0, 0, 1], { aFirst: 2, aSecond: 2, aThird: 2 });
  // Paint takes the place of the paint beneath it, and lets only the solid behind show through.
  made.mesh.blendMode = 'none';
  return made;
}
