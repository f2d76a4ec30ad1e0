import { FeatureError } from '../errors.js';
import { guarded, oc } from './runtime.js';
import { compoundOf } from './values.js';
import type { Solid } from './solid.js';

export interface Product {
  name: string;
  solids: readonly Solid[];
}

const scratch = '/model.step';
const failure = 'The solids could not be written as STEP.';

/** STEP text is ASCII, with other characters as UTF-16 in hexadecimal. */
function toAscii(text: string): string {
  return text.replace(/[^\s -~]+/gu, (run) => {
    const units = run
      .split('')
      .map((unit) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'));
    return `\\X2\\${units.join('')}\\X0\\`;
  });
}

/** AP214 in millimetres, with one named product for each. */
export function writeStep(products: readonly Product[]): string {
  return guarded(failure, () => {
    const { FS, TCollection_ExtendedString: Text, TDataStd_Name, XCAFDoc_DocumentTool } = oc();
    const document = new (oc().TDocStd_Document)(new Text('XmlOcaf'));
    const shapes = XCAFDoc_DocumentTool.ShapeTool(document.Main());
    for (const { name, solids } of products) {
      const label = shapes.AddShape(compoundOf(solids.map(({ shape }) => shape)), false, false);
      TDataStd_Name.Set(label, new Text(name.replace(/\s/g, ' '), true));
    }
    const writer = new (oc().STEPCAFControl_Writer)();
    if (!writer.Perform(document, scratch, new (oc().Message_ProgressRange)()))
      throw new FeatureError(failure);
    const text = new TextDecoder().decode(FS.readFile(scratch) as Uint8Array);
    FS.unlink(scratch);
    return toAscii(text);
  });
}
