/** Writes the sources that are made from other files. It runs before the compiler and the bundler. */
import { embedInstructions } from './embed-instructions.ts';
import { embedPage } from './embed-page.ts';
import { embedSample } from './embed-sample.ts';

await Promise.all([embedPage(), embedInstructions(), embedSample()]);
