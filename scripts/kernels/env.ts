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

/** @inline */
export function isIndex(value: i32, count: i32): bool {
  return (value as u32) < (count as u32);
}

/** @inline The trap is never reached. It tells the compiler to keep no value for after the call. */
export function fail(fault: i32): void {
  throwFault(fault);
  unreachable();
}

declare function throwFault(fault: i32): void;
