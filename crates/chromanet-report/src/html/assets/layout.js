// Places a complex's members. Nothing is random, so a complex always looks the same.

// Above this size the members go on a spiral, since the other layout takes quadratic time.
const MOST_BY_DISTANCE = 100;

// The edges among the members, as pairs of places in the list of members.
function edgesAmong(members) {
  const places = new Map(members.map((node, place) => [node, place]));
  const edges = [];
  members.forEach((node, place) => {
    let other = node;
    for (const gap of data.gaps[node]) {
      other += gap;
      if (places.has(other)) edges.push([place, places.get(other)]);
    }
  });
  return edges;
}

// The lengths of shortest paths, with separate parts a little further apart than any path.
// Long ones are shortened, or a few outlying members would crowd the rest into a corner.
function distances(count, edges) {
  const far = Array.from({ length: count }, () => new Array(count).fill(Infinity));
  for (const [a, b] of edges) far[a][b] = far[b][a] = 1;
  for (let via = 0; via < count; via++) {
    for (const row of far) {
      for (let to = 0; to < count; to++) row[to] = Math.min(row[to], row[via] + far[via][to]);
    }
  }
  const longest = Math.max(1, ...far.flat().filter(Number.isFinite));
  return far.map((row) => row.map((length) => Math.min(length, longest + 0.5) ** 0.7));
}

// Stress majorization: each point moves to where its distances best match its path lengths.
function settled(far, turn) {
  const count = far.length;
  // They start near a circle, stretched between two members that are far apart.
  const farthest = (row = []) => far[row.indexOf(Math.max(...row))];
  const left = farthest(far[0]);
  const right = farthest(left);
  const points = far.map((_, place) => {
    const angle = (2 * Math.PI * place) / count + turn;
    return { x: left[place] - right[place] + Math.cos(angle) / 4, y: Math.sin(angle) };
  });
  for (let round = 0; round < 80 && count > 1; round++) {
    points.forEach((point, a) => {
      let [x, y, total] = [0, 0, 0];
      points.forEach((other, b) => {
        if (a === b) return;
        const [dx, dy] = [point.x - other.x, point.y - other.y];
        const stretch = far[a][b] / (Math.sqrt(dx * dx + dy * dy) || 1);
        const weight = 1 / far[a][b] ** 2;
        x += weight * (other.x + stretch * dx);
        y += weight * (other.y + stretch * dy);
        total += weight;
      });
      [point.x, point.y] = [x / total, y / total];
    });
  }
  return points;
}

// A small drawing shows every needless crossing, so it gets the best of several starts.
function byDistance(count, edges) {
  const far = distances(count, edges);
  const strain = (p, q, length) => (p === q ? 0 : (Math.hypot(p.x - q.x, p.y - q.y) / length - 1) ** 2);
  const stress = (points) => points
    .flatMap((p, a) => points.map((q, b) => strain(p, q, far[a][b])))
    .reduce((sum, part) => sum + part, 0);
  const tries = (count <= 12 ? [0.3, 1.1, 1.9, 2.7] : [0.3]).map((turn) => settled(far, turn));
  return tries.reduce((best, points) => (stress(points) < stress(best) - 1e-6 ? points : best));
}

// A sunflower spiral, with the members that have the most edges in the middle.
function onSpiral(count, edges) {
  const points = Array.from({ length: count }, () => ({ edges: 0 }));
  for (const ends of edges) for (const end of ends) points[end].edges++;
  const order = [...points].sort((a, b) => b.edges - a.edges);
  order.forEach((point, rank) => {
    const [radius, angle] = [Math.sqrt(rank + 0.5), rank * Math.PI * (3 - Math.sqrt(5))];
    [point.x, point.y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return points;
}

// Moves and stretches the points to fill a box around the origin.
function fitted(points, width, height) {
  const fit = (values, size) => {
    const low = values.reduce((a, b) => Math.min(a, b), Infinity);
    const span = values.reduce((a, b) => Math.max(a, b), -Infinity) - low;
    return values.map((value) => (span > 1e-6 ? ((value - low) / span - 0.5) * size : 0));
  };
  const xs = fit(points.map((point) => point.x), width);
  const ys = fit(points.map((point) => point.y), height);
  return xs.map((x, place) => ({ x, y: ys[place] }));
}

// Pushes labels of these widths and this height apart until none covers another.
function separate(points, widths, height) {
  for (let round = 0, moved = true; moved && round < 200; round++) {
    moved = false;
    points.forEach((point, a) => {
      points.slice(0, a).forEach((other, b) => {
        const [dx, dy] = [point.x - other.x, point.y - other.y];
        const overX = (widths[a] + widths[b]) / 2 + 14 - Math.abs(dx);
        const overY = height + 12 - Math.abs(dy);
        if (overX <= 0 || overY <= 0) return;
        const [axis, over, gap] = overX < overY ? ["x", overX, dx] : ["y", overY, dy];
        const push = (over / 2 + 0.5) * (gap < 0 ? -1 : 1);
        point[axis] += push;
        other[axis] -= push;
        moved = true;
      });
    });
  }
}

function layoutOf(complex) {
  const [count, edges] = [complex.members.length, edgesAmong(complex.members)];
  const spiral = count > MOST_BY_DISTANCE;
  return { edges, spiral, points: (spiral ? onSpiral : byDistance)(count, edges) };
}
