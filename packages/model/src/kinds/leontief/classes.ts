/**
 * The strongly connected components that no edge leaves (Tarjan's algorithm, with its own stack so that a
 * long chain cannot overflow the call stack). `edges[v]` lists the vertices that v points to.
 */
export function closedClasses(edges: readonly (readonly number[])[]): number[][] {
  const order = new Int32Array(edges.length).fill(-1);
  const lowest = new Int32Array(edges.length);
  const nextEdge = new Int32Array(edges.length);
  const component = new Int32Array(edges.length).fill(-1);
  const open: number[] = [];
  const closed: number[][] = [];
  let visited = 0;
  for (let root = 0; root < edges.length; root++) {
    const path = order[root] < 0 ? [root] : [];
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (order[v] < 0) {
        order[v] = lowest[v] = visited++;
        open.push(v);
      }
      if (nextEdge[v] < edges[v].length) {
        const w = edges[v][nextEdge[v]];
        if (order[w] < 0) {
          path.push(w);
          continue;
        }
        if (component[w] < 0) lowest[v] = Math.min(lowest[v], lowest[w]);
        nextEdge[v]++;
        continue;
      }
      path.pop();
      if (lowest[v] !== order[v]) continue;
      const members = open.splice(open.lastIndexOf(v));
      for (const member of members) component[member] = v;
      if (members.every((member) => edges[member].every((w) => component[w] === v))) closed.push(members);
    }
  }
  return closed;
}
