import type { Topology } from '../naming/topology.js';
import { oc } from './runtime.js';
import type { Solid } from './solid.js';
import { explore } from './values.js';

export function readTopology(solid: Solid): Topology {
  const [faces, edges, vertices] = (['face', 'edge', 'vertex'] as const).map((kind) =>
    solid.index(kind),
  );
  const topology: Topology = {
    faces: faces.shapes.map(() => []),
    edges: edges.shapes.map(() => []),
    vertices: vertices.shapes.map(() => []),
  };
  const ends = edges.shapes.map((edge) => {
    if (oc().BRep_Tool.Degenerated(oc().TopoDS.Edge(edge))) return undefined;
    const found = explore(edge.Oriented('TopAbs_FORWARD'), 'vertex');
    const first = found.find((vertex) => vertex.Orientation() === 'TopAbs_FORWARD');
    const last = found.find((vertex) => vertex.Orientation() === 'TopAbs_REVERSED');
    return first && last && [vertices.indexOf(first), vertices.indexOf(last)];
  });

  faces.shapes.forEach((shape, face) => {
    for (const use of explore(shape, 'edge')) {
      const edge = edges.indexOf(use);
      const pair = ends[edge];
      if (!pair) continue;
      const [from, to] = use.Orientation() === 'TopAbs_REVERSED' ? pair.toReversed() : pair;
      topology.edges[edge].push({ face, from, to });
      if (!topology.faces[face].includes(edge)) topology.faces[face].push(edge);
      for (const vertex of pair) {
        if (!topology.vertices[vertex].includes(face)) topology.vertices[vertex].push(face);
      }
    }
  });
  return topology;
}
