import { unzipSync, type UnzipFileFilter, type Unzipped } from 'fflate';
import { InputError } from '../../document/errors.js';
import { checkLimit } from '../../document/limits.js';

/** A zip archive whose entries are unpacked only when asked for. */
export class Archive {
  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    this.unzip((entry) => {
      total += entry.originalSize;
      checkLimit('fileBytes', total, 'after unzipping');
      return false;
    });
  }

  /** The content of an entry, if there is one of that name. */
  read(name: string): Uint8Array | undefined {
    const content: Uint8Array | undefined = this.unzip((entry) => entry.name === name)[name];
    // fflate does not compare checksums, and a changed digit would pass for a dimension.
    if (content && crc32(content) !== storedChecksum(this.bytes, name)) {
      throw new InputError('The checksum is wrong, so the archive is damaged or encrypted.', name);
    }
    return content;
  }

  private unzip(filter: UnzipFileFilter): Unzipped {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError('The file is cut off or damaged, or is not a zip archive.');
    }
  }
}

/** The layout of an entry's record in the directory at the end of the archive. */
const record = { signature: 0x02014b50, checksumAt: 16, nameLengthAt: 28, nameAt: 46 } as const;

function storedChecksum(bytes: Uint8Array, name: string): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wanted = new TextEncoder().encode(name);
  for (let start = bytes.length - record.nameAt - wanted.length; start >= 0; start--) {
    const found =
      view.getUint32(start, true) === record.signature &&
      view.getUint16(start + record.nameLengthAt, true) === wanted.length &&
      wanted.every((byte, index) => bytes[start + record.nameAt + index] === byte);
    if (found) return view.getUint32(start + record.checksumAt, true);
  }
  return undefined;
}

const crcTable = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc = crcTable[(crc ^ bytes[index]) & 0xff] ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
