import type { ResidualGraph } from "./residual.ts";

/**
 * Deals with infinite excess, so that only finite amounts are left to move. It floods every vertex that it can reach by
 * infinite room: their deficits are met, and every half-arc that leaves them is filled.
 */
export function floodFromSources({ size, first, head, mate, room, excess }: ResidualGraph): void {
  const flooded: number[] = [];
  for (let v = 0; v < size; v++) if (excess[v] === Infinity) flooded.push(v);
  if (flooded.length === 0) return;

  const sources = flooded.length;
  const isFlooded = new Uint8Array(size);
  const inlets: number[] = [];
  for (const v of flooded) isFlooded[v] = 1;
  for (const v of flooded) {
    if (excess[v] === -Infinity) throw new RangeError("Cannot drain: a path from a source to a sink has no limit");
    for (let h = first[v]; h < first[v + 1]; h++) {
      if (room[h] < Infinity || isFlooded[head[h]]) continue;
      isFlooded[head[h]] = 1;
      flooded.push(head[h]);
      inlets.push(h);
    }
  }

  const send = (h: number, amount: number): void => {
    room[h] -= amount;
    room[mate[h]] += amount;
    excess[head[mate[h]]] -= amount;
    excess[head[h]] += amount;
  };
  // Farthest first, so that each vertex knows all that it needs before it draws on its inlet.
  for (let i = flooded.length - 1; i >= 0; i--) {
    const v = flooded[i];
    for (let h = first[v]; h < first[v + 1]; h++) if (!isFlooded[head[h]]) send(h, room[h]);
    if (excess[v] < 0) send(inlets[i - sources], -excess[v]);
  }
}
