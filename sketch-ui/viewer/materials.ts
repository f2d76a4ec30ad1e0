/** The shaders. Colours pass through as the style sheet gives them. */
import { Color, DoubleSide, LinearSRGBColorSpace, ShaderMaterial } from 'three';
import type { ShaderMaterialParameters } from 'three';

/** What every material of one view shares. */
function commonUniforms(): Record<'halfSize' | 'cut', { value: number[] }> &
  Record<'density' | 'lift', { value: number }> {
  return {
    halfSize: { value: [1, 1] },
    /** The plane beyond which solids are not drawn. */
    cut: { value: [0, 0, 0, 1] },
    density: { value: 1 },
    /** How far lines are brought towards the eye, so that their own faces do not hide them. */
    lift: { value: 0 },
  };
}

export interface Look {
  /** A custom property of the style sheet. */
  color: string;
  opacity?: number;
  /** Of a line, in CSS pixels. */
  width?: number;
  /** The period of a line's dashes, in CSS pixels. */
  dash?: number;
  /** How much of the light and shade a face shows. */
  relief?: number;
  /** Whether the section leaves it whole. */
  isWhole?: boolean;
  /** Whether it shows through what is in front of it. */
  showsThrough?: boolean;
}

const header = `
  uniform vec2 halfSize;
  uniform vec4 cut;
  uniform vec3 color;
  uniform float density, lift, opacity, width, dash, relief, isCut;
  varying float vBeyond;`;

const surfaceVertex = `${header}
  varying vec3 vNormal;
  void main() {
    vNormal = normalMatrix * normal;
    vBeyond = isCut * (dot(cut.xyz, position) - cut.w);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

/** The lights move with the eye: a key from the upper left, a fill from the right, and the sky. */
const shadedFragment = `${header}
  varying vec3 vNormal;
  void main() {
    if (vBeyond > 0.0) discard;
    vec3 n = normalize(vNormal);
    float key = max(dot(n, normalize(vec3(-0.5, 0.55, 0.67))), 0.0);
    float fill = max(dot(n, normalize(vec3(0.8, -0.1, 0.6))), 0.0);
    float light = 0.56 + 0.04 * n.y + 0.4 * key + 0.1 * fill + 0.12 * n.z;
    float gloss = 0.06 * pow(max(dot(n, normalize(vec3(-0.3, 0.36, 0.88))), 0.0), 36.0);
    vec3 lit = color * light * mix(vec3(0.95, 0.98, 1.04), vec3(1.0), key) + gloss;
    gl_FragColor = vec4(mix(color, lit, relief), opacity);
  }`;

const flatFragment = `${header}
  void main() {
    if (vBeyond > 0.0) discard;
    gl_FragColor = vec4(color, opacity);
  }`;

const hatchedFragment = `${header}
  void main() {
    float gap = abs(mod((gl_FragCoord.x - gl_FragCoord.y) / density, 9.0) - 4.5);
    gl_FragColor = vec4(color * (1.0 - 0.24 * relief * smoothstep(1.1, 0.3, gap)), 1.0);
  }`;

/** Each segment is a rectangle on the screen, and `corner` says which of its corners this is. */
const lineVertex = `${header}
  attribute vec3 other;
  attribute vec2 corner;
  varying vec3 vLocal;
  varying float vTravel;
  vec4 project(vec3 point) {
    return projectionMatrix * (modelViewMatrix * vec4(point, 1.0) + vec4(0.0, 0.0, lift, 0.0));
  }
  void main() {
    vec4 here = project(position);
    vec2 run = -corner.x * (project(other).xy - here.xy) * halfSize;
    float span = length(run);
    vec2 along = span > 1e-4 ? run / span : vec2(1.0, 0.0);
    vec2 local = corner * (0.5 * width * density + 1.2);
    vLocal = vec3(local.x + max(corner.x, 0.0) * span, local.y, span);
    vTravel = dot(here.xy * halfSize, abs(along.x) > abs(along.y) ? vec2(1.0, 0.0) : vec2(0.0, 1.0));
    vBeyond = isCut * (dot(cut.xyz, position) - cut.w);
    vec2 offset = local.x * along + local.y * vec2(-along.y, along.x);
    gl_Position = here + vec4(offset / halfSize, 0.0, 0.0);
  }`;

const lineFragment = `${header}
  varying vec3 vLocal;
  varying float vTravel;
  void main() {
    float gap = length(vec2(vLocal.x - clamp(vLocal.x, 0.0, vLocal.z), vLocal.y));
    float cover = clamp(0.5 * width * density + 0.5 - gap, 0.0, 1.0);
    // Thin lines have no caps, whose overlaps would bead a curve.
    if (width < 2.0 && (vLocal.x < -0.15 || vLocal.x > vLocal.z + 0.15)) discard;
    if (vBeyond > 0.0 || (dash > 0.0 && fract(vTravel / (dash * density)) > 0.6)) discard;
    gl_FragColor = vec4(color, opacity * cover);
  }`;

/** Pushed back by their slope, so that a wide line along one is not half buried. */
const behindLines = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
const overlaid = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };

const programs = {
  shaded: { vertexShader: surfaceVertex, fragmentShader: shadedFragment, ...behindLines },
  hatched: { vertexShader: surfaceVertex, fragmentShader: hatchedFragment, side: DoubleSide },
  film: { vertexShader: surfaceVertex, fragmentShader: flatFragment, ...overlaid },
  line: { vertexShader: lineVertex, fragmentShader: lineFragment, ...overlaid },
} satisfies Record<string, ShaderMaterialParameters>;

/** Makes each material once, and keeps its colour that of the theme. */
export class Materials {
  readonly uniforms = commonUniforms();
  private readonly made = new Map<string, { material: ShaderMaterial; color: string }>();

  constructor(private readonly themed: Element) {}

  get(
    program: keyof typeof programs,
    look: Look,
    more: ShaderMaterialParameters = {},
  ): ShaderMaterial {
    const key = JSON.stringify([program, look, more]);
    const known = this.made.get(key);
    if (known) return known.material;
    const { color, opacity = 1, width = 1, dash = 0, relief = 1, isWhole, showsThrough } = look;
    const own = { color: this.read(color), opacity, width, dash, relief, isCut: Number(!isWhole) };
    const entries = Object.entries(own).map(([name, value]) => [name, { value }] as const);
    const material = new ShaderMaterial({
      ...programs[program],
      depthTest: !showsThrough,
      uniforms: { ...this.uniforms, ...Object.fromEntries(entries) },
      ...more,
    });
    this.made.set(key, { material, color });
    return material;
  }

  restyle(): void {
    for (const { material, color } of this.made.values())
      material.uniforms.color.value = this.read(color);
  }

  private read(name: string): Color {
    const css = getComputedStyle(this.themed).getPropertyValue(`--${name}`).trim();
    return new Color().setStyle(css, LinearSRGBColorSpace);
  }
}
