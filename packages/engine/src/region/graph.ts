/**
 * Compressed sparse rows: unit u's arcs are `offsets[u]` up to `offsets[u + 1]`, and each pair appears from both
 * ends. `border` is the shared length in metres: 0 for a touch at a point or a link across water.
 */
export interface Graph {
  offsets: Int32Array;
  neighbors: Int32Array;
  border: Float64Array;
}

export interface Edge {
  a: number;
  b: number;
  border: number;
}

/** Takes each pair once. */
export function buildGraph(unitCount: number, edges: readonly Edge[]): Graph {
  const offsets = new Int32Array(unitCount + 1);
  for (const { a, b } of edges) {
    offsets[a + 1]++;
    offsets[b + 1]++;
  }
  for (let unit = 0; unit < unitCount; unit++) offsets[unit + 1] += offsets[unit];
  const graph = { offsets, neighbors: new Int32Array(edges.length * 2), border: new Float64Array(edges.length * 2) };
  const nextArc = offsets.slice();
  const addArc = (from: number, to: number, border: number) => {
    graph.neighbors[nextArc[from]] = to;
    graph.border[nextArc[from]++] = border;
  };
  // One arc order whatever the source, so that a seed gives the same plan from a file and from the database.
  for (const { a, b, border } of edges.map(lowerEndFirst).sort((x, y) => x.a - y.a || x.b - y.b)) {
    addArc(a, b, border);
    addArc(b, a, border);
  }
  return graph;
}

function lowerEndFirst(edge: Edge): Edge {
  return edge.a < edge.b ? edge : { a: edge.b, b: edge.a, border: edge.border };
}

export function edgesOf({ offsets, neighbors, border }: Graph): Edge[] {
  const edges: Edge[] = [];
  for (let a = 0; a + 1 < offsets.length; a++) {
    for (let arc = offsets[a]; arc < offsets[a + 1]; arc++) {
      if (a < neighbors[arc]) edges.push({ a, b: neighbors[arc], border: border[arc] });
    }
  }
  return edges;
}

export function neighborsOf(graph: Graph, unit: number): Int32Array {
  return graph.neighbors.subarray(graph.offsets[unit], graph.offsets[unit + 1]);
}

/** Splits `units` into connected pieces, the one with the most units first. */
export function connectedPieces({ offsets, neighbors }: Graph, units: readonly number[]): number[][] {
  const waiting = new Uint8Array(offsets.length - 1);
  for (const unit of units) waiting[unit] = 1;
  const pieces: number[][] = [];
  for (const start of units) {
    if (!waiting[start]) continue;
    waiting[start] = 0;
    const piece = [start];
    for (let next = 0; next < piece.length; next++) {
      for (let arc = offsets[piece[next]], end = offsets[piece[next] + 1]; arc < end; arc++) {
        const neighbor = neighbors[arc];
        if (!waiting[neighbor]) continue;
        waiting[neighbor] = 0;
        piece.push(neighbor);
      }
    }
    pieces.push(piece);
  }
  return pieces.sort((a, b) => b.length - a.length);
}
