import type { DocumentPart } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { tidy } from '../editor/values.js';
import { findPart, setMaterial } from './part-edits.js';
import { type Task, Tasks } from './tasks.js';

type Material = NonNullable<DocumentPart['material']>;

/** Typical densities, in kg/m³. */
export const materials: readonly Material[] = [
  { name: 'Aluminium', density: 2700 },
  { name: 'Steel', density: 7850 },
  { name: 'Stainless steel', density: 8000 },
  { name: 'Cast iron', density: 7200 },
  { name: 'Brass', density: 8500 },
  { name: 'Titanium', density: 4430 },
  { name: 'ABS', density: 1050 },
  { name: 'PLA', density: 1240 },
  { name: 'Nylon', density: 1140 },
];

/** Asks for the name and the density of a material that is not in the list. */
export class CustomMaterial implements Task {
  readonly hint = 'Enter accepts, and Esc cancels.';
  texts: { name: string; density: string };

  constructor(
    private readonly editor: Editor,
    private readonly part: DocumentPart,
  ) {
    const { name = '', density = 1000 } = part.material ?? {};
    this.texts = { name, density: String(density) };
  }

  get isComplete(): boolean {
    return this.density > 0 && Number.isFinite(this.density);
  }

  type(field: 'name' | 'density', text: string): void {
    this.texts = { ...this.texts, [field]: text };
    this.editor.notify();
  }

  accept(): void {
    const { editor, density } = this;
    if (!this.isComplete) return;
    const name = this.texts.name.trim();
    editor.feature(Tasks).end();
    setMaterial(editor, findPart(editor.document, this.part.id)!, {
      ...(name && { name }),
      density,
    });
  }

  private get density(): number {
    return Number(tidy(this.texts.density));
  }
}
