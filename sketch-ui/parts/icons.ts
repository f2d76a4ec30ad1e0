import { Box, type IconNode, Snowflake } from 'lucide';
import { drawnIcon } from '../commands/icons.js';

const cube = 'M12 2.5 20.5 7v10L12 21.5 3.5 17V7zM3.5 7 12 11.5 20.5 7M12 11.5v10';
const sheet = 'M7 6h15l-5 12H2z';

export const partIcon = Box;

export const sketchIcon = drawnIcon({
  faint: 'M12 4H4v16h16v-8',
  lines: 'm9 15 1-4 8.5-8.5a2.1 2.1 0 0 1 3 3L13 14z',
});

const icons: Record<string, IconNode> = {
  extrude: drawnIcon({
    faint: 'M3 17V8l9-4.5L21 8v9',
    lines: 'm7.5 14.8-4.5 2.2 9 4.5 9-4.5-4.5-2.2M12 17V8m-3 3 3-3 3 3',
  }),
  revolve: drawnIcon({
    dashed: 'M12 2v20',
    lines:
      'M16.5 7.7C19.8 8.4 22 9.8 22 11.5c0 2.5-4.5 4.5-10 4.5S2 14 2 11.5c0-1.7 2.2-3.1 5.5-3.8M4.5 5.5l3 2.2-2.2 3',
  }),
  sweep: drawnIcon({
    lines: 'M3 19a4 2 0 0 0 8 0 4 2 0 0 0-8 0C3 9 9 3 19 3a2 4 0 0 1 0 8c-5 0-8 3-8 8',
    faint: 'M19 3a2 4 0 0 0 0 8',
  }),
  loft: drawnIcon({
    lines:
      'M7.5 5a4.5 2 0 0 0 9 0 4.5 2 0 0 0-9 0M2 17.5l10 4 10-4M7.5 5c0 6-2 9-5.5 12.5M16.5 5c0 6 2 9 5.5 12.5',
    faint: 'm2 17.5 10-4 10 4',
  }),
  helix: drawnIcon({
    lines: 'M19 3C19 7 5 9 5 6.5M19 9.5c0 4-14 6-14 3.5M19 16c0 4-14 6-14 3.5',
    faint: 'M5 6.5C5 4 19 6 19 9.5M5 13c0-2.5 14-.5 14 3',
  }),
  box: drawnIcon({ lines: cube }),
  cylinder: drawnIcon({ lines: 'M5 6a7 3 0 0 0 14 0A7 3 0 0 0 5 6v12a7 3 0 0 0 14 0V6' }),
  cone: drawnIcon({ lines: 'M4 18 12 3l8 15a8 3 0 0 1-16 0', faint: 'M4 18a8 3 0 0 1 16 0' }),
  sphere: drawnIcon({
    lines: 'M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0 9 3.5 0 0 0 18 0',
    faint: 'M3 12a9 3.5 0 0 1 18 0',
  }),
  torus: drawnIcon({
    lines: 'M2 12a10 7 0 0 0 20 0 10 7 0 0 0-20 0M7 10.5c2 3.5 8 3.5 10 0M8.5 12c2-2 5-2 7 0',
  }),
  hole: drawnIcon({
    lines: 'M2 4h4v5h3v11H2M22 4h-4v5h-3v11h7',
    faint: 'M6 4h12M9 9h6M9 20h6',
  }),
  rib: drawnIcon({ faint: 'M3 3h4v14h14v4H3z', lines: 'M7 6v11h11z' }),
  fillet: drawnIcon({
    faint: 'M4 16v4h16V4h-4',
    lines: 'M4 16A12 12 0 0 1 16 4',
    dots: [[16, 16]],
  }),
  chamfer: drawnIcon({ faint: 'M4 14v6h16V4h-6', lines: 'M4 14 14 4M8 17l9-9' }),
  shell: drawnIcon({ lines: 'M3 5h4v11h10V5h4v15H3z', faint: 'M7 5h10' }),
  thicken: drawnIcon({
    lines: 'M3 10c6-7 12 3 18-4v7c-6 7-12-3-18 4z',
    faint: 'M3 21c6-7 12 3 18-4',
  }),
  draft: drawnIcon({ lines: 'M4 20 10 4h10v16z', dashed: 'M4 4v12' }),
  boolean: drawnIcon({ lines: 'M3 3h12v6h6v12H9v-6H3z', faint: 'M9 15V9h6v6z' }),
  split: drawnIcon({ lines: 'M11 5H3v14h4zM17 5h4v14h-8z', dashed: 'm15 2-6 20' }),
  mirror: drawnIcon({ lines: 'M8.5 6v12H2z', faint: 'M15.5 6v12H22z', dashed: 'M12 2v20' }),
  linearPattern: drawnIcon({
    lines: 'M3 14h7v7H3z',
    faint: 'M14 14h7v7h-7zM3 3h7v7H3zM14 3h7v7h-7z',
  }),
  circularPattern: drawnIcon({
    lines: 'M9.5 2h5v5h-5z',
    faint: 'M17 9.5h5v5h-5zM9.5 17h5v5h-5zM2 9.5h5v5H2z',
    dots: [[12, 12]],
  }),
  move: drawnIcon({ faint: 'M3 12h9v9H3z', lines: 'M8 16 20 4m-7 0h7v7' }),
  scale: drawnIcon({ faint: 'M3 9V3h6M21 15v6h-6', lines: 'M3 13h8v8H3zM14 10l7-7m-6 0h6v6' }),
  datumPlane: drawnIcon({ lines: sheet }),
  datumAxis: drawnIcon({ faint: 'M7 9h15l-5 8H2z', lines: 'M12 2v11m0 7v2' }),
  datumPoint: drawnIcon({ faint: 'M12 3v5m0 8v5M3 12h5m8 0h5', dots: [[12, 12]] }),
  copy: drawnIcon({ faint: 'M8 8V3h13v13h-5', lines: 'M3 8h13v13H3z' }),
  frozen: Snowflake,
};

/** That of a kind of feature. */
export function iconOf(type: string): IconNode {
  return icons[type] ?? partIcon;
}
