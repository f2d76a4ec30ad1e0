import type { Family, Fields } from './source.js';

/** For each shape, our fields and the properties that they come from. */
const shapes: Record<string, Record<string, string>> = {
  box: { length: 'Length', width: 'Width', height: 'Height' },
  cylinder: { radius: 'Radius', height: 'Height', angle: 'Angle' },
  cone: { radius: 'Radius1', topRadius: 'Radius2', height: 'Height', angle: 'Angle' },
  sphere: { radius: 'Radius', fromLatitude: 'Angle1', toLatitude: 'Angle2', angle: 'Angle3' },
  torus: { radius: 'Radius1', tubeRadius: 'Radius2', angle: 'Angle3' },
};

const types = /^PartDesign::(?:Additive|Subtractive)(Box|Cylinder|Cone|Sphere|Torus)$/;

export const primitive: Family = {
  types,
  *read(source) {
    const type = types.exec(source.object.type)![1].toLowerCase();
    const sizes: Fields = {};
    for (const [field, property] of Object.entries(shapes[type]))
      sizes[field] = source.size(property);
    yield { type, ...sizes, ...source.attachment, ...source.combining };
  },
};
