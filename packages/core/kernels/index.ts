/** The core's WebAssembly kernels, in AssemblyScript. src/kernels/core-kernels.ts declares them for TypeScript. */
export { bestMeetings } from './meetings.ts';
