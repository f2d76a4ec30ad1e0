import { drawnIcon } from '../commands/icons.js';

export const icons = {
  dimension: drawnIcon({
    lines: 'M3 4v12M21 4v12M3 9h18M7 6.5 3 9l4 2.5M17 6.5 21 9l-4 2.5',
    faint: 'M3 20h18',
  }),
  curveLength: drawnIcon({
    lines: 'M3 11a13 13 0 0 1 18 0M4 6.8 3 11l4.3-.6M20 6.8l1 4.2-4.3-.6',
    faint: 'M6 19a8.5 8.5 0 0 1 12 0',
  }),
  sweep: drawnIcon({
    lines: 'M20 20H4L14 5M13 20a9 9 0 0 0-4-7.5',
    faint: 'M21 20A17 17 0 0 0 14 5',
  }),
  radius: drawnIcon({
    lines: 'M5 19 16 8M11.5 8.5 16 8l-.5 4.5',
    faint: 'M5 3a16 16 0 0 1 16 16',
    dots: [[5, 19]],
  }),
  diameter: drawnIcon({
    lines: 'M6 18 18 6M14 6.5l4-.5-.5 4M10 17.5l-4 .5.5-4',
    faint: 'M2.5 12a9.5 9.5 0 1 0 19 0 9.5 9.5 0 1 0-19 0',
  }),
  distanceAlong: drawnIcon({
    lines: 'M4 11 17 4M4 11l3.5 6.5M17 4l2 4',
    faint: 'M9 22l13-7',
    dots: [
      [8, 18],
      [19.5, 9],
    ],
  }),
  pointAlong: drawnIcon({
    lines: 'M3 20C3 14 7 12 12 12M3 17v4',
    faint: 'M12 12c5 0 9-2 9-8',
    dots: [[12, 12]],
  }),
  direction: drawnIcon({
    lines: 'M4 19 14 4M10 5.3 14 4l.3 4.2',
    faint: 'M4 19c4-6 9-8 17-7',
    dashed: 'M4 19h17',
    dots: [[4, 19]],
  }),
  measuring: drawnIcon({
    lines:
      'M5.5 5a12 12 0 0 0 0 14M18.5 5a12 12 0 0 1 0 14M7 12h10M9.5 9.5 7 12l2.5 2.5M14.5 9.5 17 12l-2.5 2.5',
  }),
};
