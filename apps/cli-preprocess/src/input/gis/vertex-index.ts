import { IntList } from '@starway/core/internal';

/** Numbers the distinct positions. A `Map` would hold an object for each, and stops at 17 million. */
export class VertexIndex {
  readonly lon: IntList = new IntList();
  readonly lat: IntList = new IntList();
  private slots = new Int32Array(1024).fill(-1);

  /** The node at a position, or -1. */
  find(lon: number, lat: number): number {
    return this.slots[this.slotOf(lon, lat)];
  }

  /** The node at a position, which is added if it is new. */
  add(lon: number, lat: number): number {
    const slot = this.slotOf(lon, lat);
    if (this.slots[slot] >= 0) return this.slots[slot];
    const node = this.lon.length;
    this.slots[slot] = node;
    this.lon.push(lon);
    this.lat.push(lat);
    if (2 * node > this.slots.length) this.grow();
    return node;
  }

  private slotOf(lon: number, lat: number): number {
    const mask = this.slots.length - 1;
    const mixed = Math.imul(Math.imul(lon, 0x9e3779b1) ^ lat, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const node = this.slots[slot];
      if (node < 0 || (this.lon.values[node] === lon && this.lat.values[node] === lat)) return slot;
    }
  }

  private grow(): void {
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let node = 0; node < this.lon.length; node++) {
      this.slots[this.slotOf(this.lon.values[node], this.lat.values[node])] = node;
    }
  }
}
