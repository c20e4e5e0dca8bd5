/** Numbers things from 0 in the order in which they are first met. */
export class Numbering<Key> extends Map<Key, number> {
  numberOf(key: Key): number {
    const known = this.get(key);
    if (known === undefined) this.set(key, this.size);
    return known ?? this.size - 1;
  }
}
