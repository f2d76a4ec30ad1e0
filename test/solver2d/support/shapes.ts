/** Shorthand for stored sketches. */

export const point = (id, at) => ({ id, type: 'point', at });
export const segment = (id, start, end) => ({ id, type: 'segment', start, end });
export const circle = (id, center, radius) => ({ id, type: 'circle', center, radius });
export const arc = (id, center, start, end) => ({ id, type: 'arc', center, start, end });
export const spline = (id, controlPoints, more) => ({ id, type: 'spline', controlPoints, ...more });

/** `rule('w: length base', 40)` or, with an id made of its words, `rule('horizontal base')`. */
export function rule(text, more = {}) {
  const [id, words] = text.includes(':') ? text.split(': ') : [text.replaceAll(/[ .]/g, '_'), text];
  const [type, ...on] = words.split(' ');
  return { id, type, on, ...(typeof more === 'number' ? { value: more } : more) };
}

export const model = (geometry, ...constraints) => ({
  geometry,
  constraints: constraints.flat().map((each) => (typeof each === 'string' ? rule(each) : each)),
});

/** Four joined, square sides, from the origin. */
export function rectangle(width, height, ...more) {
  return model(
    [
      segment('bottom', [0, 0], [width, 0]),
      segment('right', [width, 0], [width, height]),
      segment('top', [width, height], [0, height]),
      segment('left', [0, height], [0, 0]),
    ],
    'join1: coincident bottom.end right.start',
    'join2: coincident right.end top.start',
    'join3: coincident top.end left.start',
    'join4: coincident left.end bottom.start',
    'home: coincident bottom.start origin',
    ['h1: horizontal bottom', 'h2: horizontal top', 'v1: vertical left', 'v2: vertical right'],
    ...more,
  );
}

/** A slot between (0, 0) and (length, 0), whose tangencies are given at the ends or for whole curves. */
export function slot(length, radius, byEnds = true) {
  const joins = [
    'low.end far.start',
    'far.end high.start',
    'high.end near.start',
    'near.end low.start',
  ];
  return model(
    [
      segment('low', [0, -radius], [length, -radius]),
      arc('far', [length, 0], [length, -radius], [length, radius]),
      segment('high', [length, radius], [0, radius]),
      arc('near', [0, 0], [0, radius], [0, -radius]),
    ],
    joins.flatMap((ends) =>
      byEnds
        ? `tangent ${ends}`
        : [`coincident ${ends}`, `tangent ${ends.replaceAll(/\.\w+/g, '')}`],
    ),
    ['coincident near.center origin', 'horizontal low', 'equal near far'],
    rule('length: distance near.center far.center', length),
    rule('radius: radius near', radius),
  );
}
