/** A list of OSM ids that grows as it is filled. They exceed 2³², so they are held as doubles. */
export class IdList {
  values: Float64Array = new Float64Array(64);
  length = 0;

  push(id: number): void {
    if (this.length === this.values.length) {
      const grown = new Float64Array(this.length * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = id;
  }
}
