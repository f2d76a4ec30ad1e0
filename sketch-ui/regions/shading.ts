import Flatbush from 'flatbush';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import type { Scene } from '../editor/scene.js';
import type { Curve, Shape } from '../editor/shapes.js';
import { boxAround, corners, distance, overlap } from '../../kernel/plane/plane.js';
import { findNetworks, type Network, type Region } from './regions.js';

export interface Shaded {
  /** Outer ones first. */
  regions: readonly Region[];
  openEnds: readonly Vector[];
}

/** A gap of this share of the sketch's size is closed. Other programs' solvers leave such gaps. */
const closedGap = 1e-7;
/** With more curves than this in motion, their regions wait until they stand still. */
const mostFollowed = 200;

const nothing: Shaded = { regions: [], openEnds: [] };

const isProfile = (shape: Shape): shape is Curve =>
  shape.kind === 'curve' && !shape.construction && shape.box !== undefined;

/** The closed regions and open ends of the active sketch. In a drag, only what moves is found again. */
export class Shading {
  private latest = nothing;
  private scene?: Scene;
  private still?: readonly Shape[];
  private moving?: readonly Shape[];
  private tolerance = 0;
  /** The networks in which nothing has moved. */
  private resting: Network[] = [];
  /** The ids of the curves of the others. */
  private stirred: string[] = [];
  private holders: (at: Vector) => Region[] = () => [];
  private base = nothing;

  constructor(private readonly editor: Editor) {}

  /** All of it. */
  get current(): Shaded {
    const { still, moving } = this.parts;
    const regions = [...new Set([...still.regions, ...moving.regions])];
    return { regions: outerFirst(regions), openEnds: [...still.openEnds, ...moving.openEnds] };
  }

  /** `moving` is drawn over `still`, so it repeats the still regions that may lie inside its own. */
  get parts(): { still: Shaded; moving: Shaded } {
    const scene = this.editor.state.sketch?.scene;
    if (scene && scene.moving !== this.moving) {
      if (scene !== this.scene) this.begin(scene);
      if (scene.still !== this.still) this.setApart(scene);
      this.moving = scene.moving;
      const isFollowed = this.stirred.length > 0 && this.stirred.length <= mostFollowed;
      this.latest = isFollowed ? this.follow(scene) : nothing;
    }
    return { still: this.base, moving: this.latest };
  }

  private follow(scene: Scene): Shaded {
    const curves = this.stirred.map((id) => scene.curve(id)!);
    const networks = findNetworks(curves, this.tolerance);
    nest(networks, [this.holders, holdersAmong(networks)]);
    const { regions, openEnds } = shadedOf(networks);
    const around = boxAround(regions.flatMap(({ box }) => corners(box)));
    const inner = this.base.regions.filter(
      ({ depth, box }) => depth > regions[0]?.depth && overlap(box, around),
    );
    return { regions: outerFirst([...regions, ...inner]), openEnds };
  }

  /** A network is kept if all its curves are, and no new curve comes near one of them. */
  private begin(scene: Scene): void {
    const bounds = scene.bounds();
    const size = (bounds && distance(...corners(bounds))) || 1;
    const tolerance = closedGap * 2 ** Math.round(Math.log2(size));
    const earlier = tolerance === this.tolerance ? this.resting : [];
    const fresh = new Set(scene.shapes.filter(isProfile));
    const whole = earlier.filter(({ curves }) => [...curves].every((curve) => fresh.has(curve)));
    for (const { curves } of whole) for (const curve of curves) fresh.delete(curve);

    const nearby =
      whole.length > 0
        ? [...fresh].flatMap(({ box }) => scene.near(boxAround(corners(box!), tolerance)))
        : [];
    const disturbed = new Set(nearby);
    const kept = whole.filter(({ curves }) => {
      if (![...curves].some((curve) => disturbed.has(curve))) return true;
      for (const curve of curves) fresh.add(curve);
      return false;
    });
    [this.scene, this.tolerance, this.stirred] = [scene, tolerance, []];
    this.resting = [...kept, ...findNetworks([...fresh], tolerance)];
    nest(this.resting, [holdersAmong(this.resting)]);
  }

  private setApart({ still, moving }: Scene): void {
    const moved = new Set(moving.map(({ owner }) => owner));
    this.still = still;
    this.resting = this.resting.filter(({ curves }) => {
      const ids = Array.from(curves, ({ ref }) => ref);
      if (!ids.some((id) => moved.has(id))) return true;
      for (const id of ids) this.stirred.push(id);
      return false;
    });
    this.holders = holdersAmong(this.resting);
    this.base = shadedOf(this.resting);
  }
}

const outerFirst = (regions: Region[]): Region[] => regions.sort((a, b) => a.depth - b.depth);

function shadedOf(networks: Network[]): Shaded {
  return {
    regions: outerFirst(networks.flatMap(({ regions }) => regions)),
    openEnds: networks.flatMap(({ openEnds }) => openEnds),
  };
}

/** Gives the regions of some networks that hold a place. */
function holdersAmong(networks: Network[]): (at: Vector) => Region[] {
  const regions = networks.flatMap((network) => network.regions);
  if (regions.length === 0) return () => [];
  const index = new Flatbush(regions.length);
  for (const { box } of regions) index.add(box.minX, box.minY, box.maxX, box.maxY);
  index.finish();
  return (at) =>
    index
      .search(...at, ...at)
      .map((found) => regions[found])
      .filter((region) => region.contains(at));
}

function nest(networks: Network[], searches: ((at: Vector) => Region[])[]): void {
  for (const { at, regions } of networks) {
    if (regions.length === 0) continue;
    const own = new Set(regions);
    const depth = searches
      .flatMap((holders) => holders(at))
      .filter((each) => !own.has(each)).length;
    for (const region of regions) region.depth = depth;
  }
}
