/**
 * The spelling of names.
 *
 *     pad.end   pad.side(base)   round.blend(pad.end|pad.side(base))     faces
 *     pad.end|pad.side(base)                                            the edge between two
 *     pad.end&pad.side(base)&pad.side(left)                             the vertex among some
 *     pad.end@{pad.side(left),!pad.side(right)}                         one of several so named
 */
import type { ElementKind } from './topology.js';

/** Names a face of one feature by its role, and by the ids of what it was made from. */
export interface Namer {
  (role: string, ...ids: (string | number)[]): string;
  /** The same for a face that was made from another face, an edge or a vertex. */
  after(role: string, name: string): string;
}

export interface ParsedName {
  kind: ElementKind;
  faces: string[];
  /** What tells it from others with the same faces. */
  marks: string[];
}

export function escapeId(id: string | number): string {
  return String(id).replace(
    /[%.,|&@(){}<>!#]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function unescapeId(text: string): string {
  return text.replace(/%([0-7][0-9A-F])/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export function namerFor(feature: string): Namer {
  const stem = escapeId(feature);
  const name = (role: string, ...ids: (string | number)[]): string =>
    ids.length > 0 ? `${stem}.${role}(${ids.map(escapeId).join(',')})` : `${stem}.${role}`;
  return Object.assign(name, {
    after: (role: string, other: string) => `${stem}.${role}(${other})`,
  });
}

/** The same, but with other words for some roles. */
export function withRoles(name: Namer, roles: Partial<Record<string, string>>): Namer {
  const renamed = (role: string, ...ids: (string | number)[]): string =>
    name(roles[role] ?? role, ...ids);
  return Object.assign(renamed, {
    after: (role: string, other: string) => name.after(roles[role] ?? role, other),
  });
}

/** At a separator that is inside no brackets. */
export function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number('({'.includes(letter)) - Number(')}'.includes(letter));
    if (letter === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts;
}

export function parseName(name: string): ParsedName {
  const [stem, braces] = split(name, '@');
  const marks = braces ? split(braces.slice(1, -1), ',') : [];
  const [aroundEdge, aroundVertex] = [split(stem, '|'), split(stem, '&')];
  if (aroundEdge.length > 1) return { kind: 'edge', faces: aroundEdge, marks };
  return { kind: aroundVertex.length > 1 ? 'vertex' : 'face', faces: aroundVertex, marks };
}

export function spellName({ kind, faces, marks }: ParsedName): string {
  const around = kind !== 'face' && faces.length === 1 ? [faces[0], faces[0]] : faces;
  const stem = around.join(kind === 'edge' ? '|' : '&');
  return marks.length > 0 ? `${stem}@{${marks.join(',')}}` : stem;
}

/** The ids of the features that made the faces of a name. */
export function makersOf(name: string): string[] {
  return [...new Set(parseName(name).faces.map((face) => unescapeId(face.split('.')[0])))];
}

/** For a message: `the edge between pad.end and pad.side(base)`. */
export function describeName(name: string): string {
  const { kind, faces } = parseName(name);
  if (kind === 'face') return `the face ${faces[0]}`;
  return `the ${kind} between ${faces.slice(0, -1).join(', ')} and ${faces.at(-1)}`;
}
