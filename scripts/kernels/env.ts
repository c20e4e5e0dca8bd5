/** A kernel's memory and errors in AssemblyScript. It takes the place of the `env.ts` beside the kernels. */

export function read(address: i32): i32 {
  return load<i32>(address);
}

export function readByte(address: i32): i32 {
  return load<u8>(address);
}

export function write(address: i32, value: i32): void {
  store<i32>(address, value);
}

export declare function fail(fault: i32): void;
