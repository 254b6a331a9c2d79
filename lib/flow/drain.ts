/**
 * Sends as much excess as possible to the sinks of a residual graph, by Goldberg and Tarjan's push–relabel method.
 *
 * Every vertex has a label: a lower bound on the number of half-arcs with room between it and a sink. Excess moves
 * only to a lower label, and a vertex that cannot get rid of its excess takes the least label that lets it. Labels
 * never fall, and a label of n means that no sink can be reached, so the method stops, within O(n³) steps.
 *
 * Labels go stale as arcs fill up. So the work comes in rounds. Each starts from exact labels, and takes up no
 * further vertex once relabelling has cost about as much as computing them did.
 *
 * @module
 */
import type { Clock } from "../base/progress.ts";
import type { Residual } from "./residual.ts";

type ResidualGraph = Pick<Residual, "size" | "first" | "head" | "mate" | "room" | "excess">;

/** Afterwards, no vertex that still has excess can reach a sink. `onRound` hears how many can, as each round starts. */
export function drain(network: ResidualGraph, clock: Clock, onRound?: (active: number) => void): void {
  if (!hasExcess(network.excess)) return;
  const n = network.size, label = new Int32Array(n), order = new Int32Array(n), active = new Int32Array(n + 1);
  for (let finished = false; !finished; clock.tick(network.head.length)) {
    const reached = labelFromSinks(network, label, order);
    let count = 0;
    // Farthest first: excess on its way collects the excess that it passes.
    for (let i = reached - 1; i >= 0; i--) if (network.excess[order[i]] > 0) active[count++] = order[i];
    onRound?.(count);
    finished = discharge(network, label, active, count, clock);
  }
}

function hasExcess(excess: Float64Array): boolean {
  for (let v = 0; v < excess.length; v++) if (excess[v] > 0) return true;
  return false;
}

/** A breadth-first search backwards from the sinks. Lists the vertices it reaches in `order`, and counts them. */
function labelFromSinks(
  { size, first, head, mate, room, excess }: ResidualGraph,
  label: Int32Array,
  order: Int32Array,
): number {
  let reached = 0;
  for (let v = 0; v < size; v++) {
    label[v] = excess[v] < 0 ? 0 : size;
    if (excess[v] < 0) order[reached++] = v;
  }
  for (let i = 0; i < reached; i++) {
    const v = order[i], next = label[v] + 1;
    for (let h = first[v], end = first[v + 1]; h < end; h++) {
      const u = head[h];
      if (label[u] < size || room[mate[h]] === 0) continue;
      label[u] = next;
      order[reached++] = u;
    }
  }
  return reached;
}

/** One round, over a circular queue that starts with `count` vertices. Says whether the queue ran empty. */
function discharge(network: ResidualGraph, label: Int32Array, queue: Int32Array, count: number, clock: Clock): boolean {
  const { size, first, head, mate, room, excess } = network, current = first.slice();
  let front = 0, back = count, budget = head.length / 2 + size;
  while (front !== back && budget > 0) {
    const u = queue[front], end = first[u + 1];
    front = front === size ? 0 : front + 1;
    let left = excess[u], h = current[u];
    while (label[u] < size) {
      for (; h < end; h++) {
        const v = head[h];
        if (room[h] === 0 || label[v] >= label[u]) continue;
        const amount = Math.min(left, room[h]), before = excess[v];
        room[h] -= amount;
        room[mate[h]] += amount;
        excess[v] = before + amount;
        if (before <= 0 && before + amount > 0) {
          queue[back] = v;
          back = back === size ? 0 : back + 1;
        }
        if ((left -= amount) === 0) break;
      }
      if (left === 0) break;
      label[u] = nextLabel(network, label, u, left);
      h = first[u];
      budget -= end - h + 4;
      clock.tick(end - h);
    }
    excess[u] = left;
    current[u] = h;
  }
  return front === back;
}

/**
 * The least label at which a vertex can push again. If its excess will fill all its half-arcs anyway, it gets the label
 * that lets it use them all at once, or a hub would scan them again for each label among its neighbours.
 */
function nextLabel({ size, first, head, room }: ResidualGraph, label: Int32Array, u: number, excess: number): number {
  let lowest = size - 1, highest = 0, total = 0;
  for (let h = first[u], end = first[u + 1]; h < end; h++) {
    const next = label[head[h]];
    if (room[h] === 0 || next >= size - 1) continue;
    if (next < lowest) lowest = next;
    if (next > highest) highest = next;
    total += room[h];
  }
  return 1 + (total > 0 && total <= excess ? highest : lowest);
}
