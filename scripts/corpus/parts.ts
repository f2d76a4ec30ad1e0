import type { BuiltDocument } from '../../document/index.js';

/** The share by which a volume may be off. */
const tolerance = 1e-4;

/** Nothing if the part is built, and has that volume. */
export function whyWrong(built: BuiltDocument, id: string, volume: number): string | undefined {
  const report = built.parts[id];
  if (!report) return 'there is no such part';
  const culprit = report.features.find(({ status }) => status === report.status);
  if (report.status !== 'built' && culprit) {
    const { features } = built.document.parts!.find((part) => part.id === id)!;
    const cause = culprit.error ?? features.find((feature) => feature.id === culprit.id)?.reason;
    return `${culprit.id} is ${report.status}. ${String(cause)}`;
  }
  if (Math.abs(report.volume / volume - 1) <= tolerance) return undefined;
  return `its volume is ${report.volume.toPrecision(8)}, not ${volume.toPrecision(8)}`;
}
