/** A map from each key to a list of values. */
export class ListMap<Key, Value> extends Map<Key, Value[]> {
  add(key: Key, ...values: Value[]): void {
    const list = this.get(key);
    if (list) list.push(...values);
    else this.set(key, values);
  }
}
