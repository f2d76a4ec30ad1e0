import type { Format } from '../format.js';

export const freecad: Format = {
  name: 'FreeCAD',
  extensions: ['.FCStd'],
  // Every zip archive begins with "PK".
  recognises: (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b,
  async read(bytes, fileName, options) {
    // Loaded on demand, so that reading other formats does not pay for zip and XML.
    const { importFreeCad } = await import('./import.js');
    return importFreeCad(bytes, fileName, options);
  },
};
