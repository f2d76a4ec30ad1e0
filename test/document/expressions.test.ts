import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluateDocument, InputError } from '../../document/index.js';
import { bar, documentOf, refusal, valueOf } from './documents.js';

describe('values', () => {
  test.each([
    [' 12.5 ', 12.5],
    ['1 in + 5 mm', 30.4],
    ['1in + 5', 30.4],
    ['5 + 1 in', 30.4],
    ['1/2 in', 12.7],
    ['3 in / 2', 38.1],
    ['(1 + 1) in * 2', 101.6],
    ['2 * 1.5 in - 1 in', 50.8],
    [`1' + 2"`, 355.6],
    ['1 m - 1 cm - 1000 µm - 1000 thou', 963.6],
    ['2.*3', 6],
    ['1.5e2mm', 150],
    ['2 + 3 * 4 ^ 2', 50],
    ['2 ^ 3 ^ 2', 512],
    ['-2 ^ 2 + 10', 6],
    ['12 / 3 / 2', 2],
    ['7 − 2 × 3', 1],
    ['2 pi', 2 * Math.PI],
    ['log(e) + log(8, 2) + log10(1000) + exp(0)', 8],
    ['sqrt(9 cm^2 + (4 cm)^2)', 50],
    ['cbrt(8 cm^3)', 20],
    ['pow(2 cm, 2) / 8 mm', 50],
    ['hypot(3 cm, 40)', 50],
    ['min(1 in, 30, 2 cm) + max(1, 2)', 22],
    ['abs(-1 in) * sign(-3 cm) + 30', 4.6],
    ['round(1 in) + floor(2.7) + ceil(2.1) + round(-2.5)', 27],
    ['round(1.2345, 2)', 1.23],
    ['mod(1 in, 10) + mod(-1, 3)', 7.4],
    ['10 * sin(30) + 10 * cos(pi / 3 * rad) + tan(45°)', 11],
    ['floor(2 * sin(390))', 1],
  ])('%s is %d mm', async (expression, expected) => {
    expect(await valueOf(expression)).toBeCloseTo(expected, 10);
  });

  test.each([
    ['30 deg', 30],
    ['pi rad / 2 + 5', 95],
    ['0.25 turn', 90],
    ['asin(0.5) + acos(0.5) + atan(1)', 135],
    ['atan2(1 cm, -10)', 135],
    ['atan(1 in / 25.4 mm)', 45],
  ])('%s is %d degrees', async (expression, expected) => {
    expect(await valueOf(expression, {}, 'angle')).toBeCloseTo(expected, 10);
  });

  test('units add no rounding of their own', async () => {
    expect(await valueOf('1 in')).toBe(25.4);
    expect(await valueOf('30 deg', {}, 'angle')).toBe(30);
  });

  test('arithmetic agrees with JavaScript', async () => {
    const { tree } = fc.letrec((again) => ({
      tree: fc.oneof(
        { maxDepth: 5 },
        fc.integer({ min: 1, max: 99 }).map(String),
        fc.constantFrom('a', 'b'),
        again('tree').map((inner) => `(-(${inner}))`),
        fc
          .tuple(again('tree'), fc.constantFrom(' + ', ' - ', '*'), again('tree'))
          .map((all) => all.join('')),
        again('tree').map((inner) => `${inner}/b`),
      ),
    }));
    await fc.assert(
      fc.asyncProperty(tree, async (expression) => {
        const expected = new Function('a', 'b', `return ${expression}`)(3, 0.7);
        expect(await valueOf(expression, { a: 3, b: 0.7 })).toBe(expected);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe('refusals', () => {
  test.each([
    ['', /empty/],
    ['1 +', /incomplete/],
    ['(1', /incomplete/],
    ['1)', /Unexpected "\)" at character 2/],
    ['1,5', /Decimals take a point/],
    ['1 000', /Unexpected "000"/],
    ['1 ft 3 in', /operator is missing/],
    ['30 deg', /an angle where a length is needed/],
    ['2 mm * 3 mm', /an area where a length is needed/],
    ['1 mm + 1 deg', /a length cannot be combined with an angle/],
    ['sin(1 mm)', /a length where an angle is needed/],
    ['2 ^ (1 mm)', /a length where a plain number is needed/],
    ['5 kg', /no parameter, dimension or unit called "kg"/],
    ['1 / 0', /Division by zero/],
    ['min(1, 1 / (2 - 2))', /Division by zero/],
    ['mod(1, 0)', /Division by zero/],
    ['sqrt(-1)', /sqrt is not a finite real number/],
    ['tan(90)', /not a finite/],
    ['10 ^ 400', /not a finite/],
    ['1e999', /finite/],
    ['NaN', /not a finite/],
    ['-Infinity', /not a finite/],
    ['sqr(4)', /"sqr" is not allowed. Did you mean "sqrt"/],
    ['random()', /"random" is not allowed/],
    ['evaluate("1")', /"evaluate" is not allowed/],
    ['constructor(1)', /"constructor" is not allowed/],
    ['toString', /no parameter/],
    ['pi.constructor', /no parameter/],
    ['atan2(1)', /needs 2 arguments/],
    ['sin(1, 2)', /at most 1 argument/],
    ['x = 1', /Unexpected "="/],
    ['[1, 2]', /Unexpected "\["/],
    ['5!', /Unexpected "!"/],
    ['1 # 2', /Unexpected "#"/],
    [`${'('.repeat(65)}1${')'.repeat(65)}`, /64 levels/],
  ])('%j', async (expression, cause) => {
    const message = await refusal(() => valueOf(expression));
    expect(message).toMatch(/^sketch "plan", constraint "size", field "value"/);
    expect(message).toMatch(cause);
  });

  test('a length given to an angle', async () => {
    expect(await refusal(() => valueOf('5 mm', {}, 'angle'))).toMatch(/a length where an angle/);
  });

  test('a fault in a parameter is placed there, even if nothing uses it', async () => {
    expect(await refusal(() => valueOf(1, { width: 2, spare: 'widht / 2' }))).toMatch(
      /^parameter "spare".*"widht". Did you mean "width"/,
    );
  });

  test('any text gives a finite number or a refusal', async () => {
    const words = [...'()+-*/^,. "°', '2', '1.', '0', 'e', 'a', 'in', 'min', 'mod', 'x', 'é', '_'];
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...words), { maxLength: 8 }), (parts) =>
        valueOf(parts.join(''), { a: 3 }).then(
          Number.isFinite,
          (error) => error instanceof InputError && !error.message.includes('undefined'),
        ),
      ),
      { seed: 4, numRuns: 3000 },
    );
  });
});

describe('names', () => {
  const names = 'Länge ширина 幅 𠮷 ऊँचाई عرض m in h e pi min mod to and true null end NaN';
  test.each([...names.split(' '), '__proto__', 'constructor', 'toString'])(
    'a parameter may be called %s',
    async (name) => {
      const parameters = Object.fromEntries([[name, 7]]);
      expect(await valueOf(name, parameters)).toBe(7);
      expect(await valueOf(`min(2 * ${name}, 1 in) + ${name} / 7`, parameters)).toBe(15);
    },
  );

  test('right after a value, the name of a unit is the unit', async () => {
    expect(await valueOf('2 m + 2 * m + m mm + 2 h', { m: 3, h: 5 })).toBe(2019);
  });

  test('parameters keep their units, and may come in any order', async () => {
    const parameters = { side: 'sqrt(area)', area: 'a * b', a: '1 cm', b: '4 * a' };
    expect(await valueOf('side', parameters)).toBe(20);
  });

  test('dimensions are named by id or label, here or in another sketch', async () => {
    const tilt = { id: 'tilt', label: 'Slope', type: 'angle', on: ['bar'], value: 30 };
    const sketches = [
      bar('second.size * 2', [], 'first'),
      bar('10 * sin(Slope)', [tilt], 'second'),
    ];
    const [first] = await evaluateDocument(documentOf(sketches));
    expect(first.constraints[1].value).toBe(10);
  });

  test('a dimension has its unit, though it was given as a bare number', async () => {
    const tilt = { id: 'tilt', type: 'angle', on: ['bar'], value: 30 };
    const document = documentOf([bar('tilt', [tilt])]);
    expect(await refusal(() => evaluateDocument(document))).toMatch(/an angle where a length/);
  });

  test('a dimension may take the parameter of its own name', async () => {
    expect(await valueOf('size', { size: 4 })).toBe(4);
  });

  test('limits are expressions too', async () => {
    const reach = { id: 'reach', type: 'length', on: ['bar'], min: 'size / 2', max: '1 in' };
    const [sketch] = await evaluateDocument(documentOf([bar(10, [reach])]));
    expect(sketch.constraints[2]).toEqual({ ...reach, min: 5, max: 25.4 });
  });

  test('a cycle is named member by member', async () => {
    expect(await refusal(() => valueOf('a', { z: 'a', a: 'b + 1', b: 'plan.size' }))).toMatch(
      /^parameter "a": .*cycle: a → b → plan.size → a/,
    );
    expect(await refusal(() => valueOf(1, { a: 'a' }))).toMatch(/cycle: a → a/);
  });
});

describe('size', () => {
  const chain = (last) => {
    const links = Array.from({ length: 100_000 }, (_, index) => [`p${index}`, `p${index + 1} + 1`]);
    return Object.fromEntries([...links, ['p100000', last]]);
  };

  test('a chain of 100,000 parameters', async () => {
    expect(await valueOf('p0', chain(5))).toBe(100_005);
  });

  test('a cycle of 100,000 parameters has a short message', async () => {
    expect(await refusal(() => valueOf('p0', chain('p0')))).toMatch(
      /^.{0,300}\(99989 more\) → p100000 → p0\./,
    );
  });

  test('the longest and the deepest expression', async () => {
    expect(await valueOf(`${'1+'.repeat(4999)}10`)).toBe(5009);
    expect(await valueOf(`${'abs('.repeat(64)}1${')'.repeat(64)}`)).toBe(1);
  });
});
