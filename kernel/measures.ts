import { areaOf, volumeProperties } from './occt/properties.js';
import type { Solid } from './occt/solid.js';
import { plain } from './occt/values.js';
import { plus, times, type Vector3 } from './space.js';

export interface Measures {
  volume: number;
  area: number;
  centroid: Vector3;
}

export function measureSolids(solids: readonly Solid[]): Measures {
  let [volume, area, moment]: [number, number, Vector3] = [0, 0, [0, 0, 0]];
  for (const solid of solids) {
    const properties = volumeProperties(solid);
    volume += properties.Mass();
    area += areaOf(solid);
    moment = plus(moment, plain(properties.CentreOfMass()), properties.Mass());
  }
  return { volume, area, centroid: times(moment, volume && 1 / volume) };
}
