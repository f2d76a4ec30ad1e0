import type { Editor } from '../editor/editor.js';
import { ifAllowed } from '../storage/area.js';

/** For each switch, the media query that decides it until the user does. */
const defaults = {
  isDark: '(prefers-color-scheme: dark)',
  showsPanel: '(width >= 760px)',
  scrollZooms: 'not all',
};

type Switch = keyof typeof defaults;

/** The switches that belong to this browser, rather than to a document. */
export class Preferences {
  private readonly chosen = new Map<Switch, boolean>();
  private readonly queries = new Map<Switch, MediaQueryList>();

  constructor(private readonly editor: Editor) {
    if (typeof matchMedia === 'undefined') return;
    for (const name of Object.keys(defaults) as Switch[]) {
      const query = matchMedia(defaults[name]);
      query.addEventListener('change', () => editor.notify());
      this.queries.set(name, query);
      const stored = ifAllowed(() => localStorage.getItem(`tangency.${name}`));
      if (stored) this.chosen.set(name, stored === 'true');
    }
  }

  get(name: Switch): boolean {
    return this.chosen.get(name) ?? this.queries.get(name)?.matches ?? false;
  }

  toggle(name: Switch): void {
    const isOn = !this.get(name);
    this.chosen.set(name, isOn);
    ifAllowed(() => localStorage.setItem(`tangency.${name}`, String(isOn)));
    this.editor.notify();
  }
}
