/** Google's encoded polylines: latitude first, each number the difference from the last, five bits to a character. */
import { decode } from '@placemarkio/polyline';
import type { Position } from '@starway/core/roads';

const OFFSET = 63;
const MORE = 32;
/** Well under the number of arguments that any engine takes in one call. */
const CHUNK_CHARACTERS = 4096;
/** Pairs of numbers. A number is up to five characters that have the bit `MORE`, and then one that does not. */
const WELL_FORMED = /^(?:[_-~]{0,5}[?-^][_-~]{0,5}[?-^])*$/;

/** Writes whole numbers of 1e-5 or 1e-6 degrees. Libraries need an array for each point, and take 1.5 times as long. */
export class PolylineWriter {
  private text: string = '';
  private codes: number[] = [];
  private lon: number = 0;
  private lat: number = 0;

  add(lon: number, lat: number): void {
    this.write(lat - this.lat);
    this.write(lon - this.lon);
    this.lon = lon;
    this.lat = lat;
    if (this.codes.length < CHUNK_CHARACTERS) return;
    this.text = this.finish();
    this.codes = [];
  }

  finish(): string {
    return this.text + String.fromCharCode.apply(null, this.codes);
  }

  private write(difference: number): void {
    let bits = (difference << 1) ^ (difference >> 31);
    for (; bits >= MORE; bits >>= 5) this.codes.push((MORE | (bits & 31)) + OFFSET);
    this.codes.push(bits + OFFSET);
  }
}

/** The positions in a polyline with 5 or 6 decimals, or undefined if the text is not one. */
export function readPolyline(text: string, decimals: number): Position[] | undefined {
  // The library makes up positions for malformed text.
  return WELL_FORMED.test(text) ? (decode(text, decimals) as [number, number][]) : undefined;
}
