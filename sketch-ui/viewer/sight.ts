import { dot } from '../../kernel/space.js';
import type { Editor } from '../editor/editor.js';
import { Memo } from './memo.js';
import { Orbit } from './orbit.js';
import { Scenery, type Setting } from './scenery.js';
import { type Cut, Section } from './section.js';
import { Viewpoint } from './viewpoint.js';

export interface Sight {
  setting: Setting;
  viewpoint: Viewpoint;
  cut?: Cut;
}

/** What is seen and how, in either mode. Behind a sketch, it follows the sketch's camera. */
export class Eye {
  private readonly sights = new Memo<Sight>();
  private readonly cuts = new Memo<Cut | undefined>();

  constructor(private readonly editor: Editor) {}

  /** The same object until it changes. */
  get sight(): Sight | undefined {
    const { editor } = this;
    const { setting } = editor.feature(Scenery);
    if (!setting) return undefined;
    const { plane, extent } = setting;
    const section = editor.feature(Section).cut;
    const cut = this.cuts.get([setting, section], () => {
      const exact = plane ? { normal: plane.z, offset: dot(plane.z, plane.origin) } : section;
      // A face that lies in the plane is spared.
      return exact && { ...exact, offset: exact.offset + extent.hair };
    });
    const { camera } = editor.state;
    const { viewpoint } = editor.feature(Orbit);
    return this.sights.get([setting, cut, plane ? camera : viewpoint], () => ({
      setting,
      cut,
      viewpoint: plane ? new Viewpoint(plane, camera) : viewpoint,
    }));
  }
}
