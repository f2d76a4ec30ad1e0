import { type ComponentChild, h } from 'preact';
import { parseDocument } from '../../../document/index.js';
import { Sketch, type Vector } from '../../../solver2d/index.js';
import { Camera } from '../../editor/camera.js';
import { Scene } from '../../editor/scene.js';

/** A larger document would hold up its list, and is left blank. In characters. */
const longestText = 500_000;

interface Props {
  /** The document. */
  text: string;
  sketchId?: string;
  size: Vector;
}

/** A sketch's curves as they are stored, without solving. It is blank if they cannot be read. */
export function Thumbnail({ text, sketchId, size }: Props): ComponentChild {
  const scene = text.length > longestText ? undefined : sceneOf(text, sketchId);
  const camera = new Camera(size).fitted(scene?.bounds());
  const outline = (isConstruction: boolean): string =>
    (scene?.shapes ?? [])
      .filter((shape) => shape.kind === 'curve')
      .filter(({ construction }) => construction === isConstruction)
      .map((curve) => curve.polyline(0.1 / camera.scale, camera.visible()))
      .map((polyline) => `M${polyline.map((at) => camera.toScreen(at)).join(' ')}`)
      .join('');
  return h(
    'svg',
    { class: 'thumbnail', viewBox: `0 0 ${size.join(' ')}`, 'aria-hidden': true },
    h('path', { class: 'construction', d: outline(true) }),
    h('path', { d: outline(false) }),
  );
}

function sceneOf(text: string, sketchId?: string): Scene | undefined {
  try {
    const { sketches = [] } = parseDocument(text);
    const { geometry } = sketches.find(({ id }) => id === sketchId) ?? sketches[0];
    const ids = geometry.map(({ id }) => id);
    return new Scene(Sketch.fromJSON({ geometry, constraints: [] }), ids, () => 'defined');
  } catch {
    return undefined;
  }
}
