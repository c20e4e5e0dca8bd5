export const MAX_VARINT_BYTES = 8;

/** Seven bits to a byte, low bits first. Returns where it ends. */
export function writeVarint(target: Uint8Array, start: number, value: number): number {
  let end = start;
  let rest = value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) target[end++] = (rest & 127) | 128;
  target[end++] = rest;
  return end;
}
