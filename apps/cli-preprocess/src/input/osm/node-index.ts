import { IdList } from './id-list.ts';

const EMPTY = -1;

/** Numbers OSM nodes from 0 as they are first mentioned: an open-addressed hash table, far smaller than a Map. */
export class NodeIndex {
  readonly ids: IdList = new IdList();
  private slots = new Int32Array(1024).fill(EMPTY);

  /** The node's number, or -1. */
  find(id: number): number {
    return this.slots[this.slotOf(id)];
  }

  /** The node's number, which is new if need be. */
  add(id: number): number {
    const slot = this.slotOf(id);
    if (this.slots[slot] !== EMPTY) return this.slots[slot];
    this.slots[slot] = this.ids.length;
    this.ids.push(id);
    if (this.ids.length * 2 > this.slots.length) this.grow();
    return this.ids.length - 1;
  }

  private slotOf(id: number): number {
    const slots = this.slots;
    const ids = this.ids.values;
    const mask = slots.length - 1;
    // Ids are often consecutive, so each four in a row hash to neighbouring slots in one cache line.
    const hash = Math.imul((id >> 2) ^ Math.imul(id / 2 ** 32, 0x85ebca6b), 0x9e3779b1) >>> Math.clz32(mask);
    let slot = hash ^ (id & 3);
    while (slots[slot] !== EMPTY && ids[slots[slot]] !== id) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 2).fill(EMPTY);
    for (let node = 0; node < this.ids.length; node++) this.slots[this.slotOf(this.ids.values[node])] = node;
  }
}
