/** The parts of osrm-text-instructions that are used, with types, which the library lacks. */
import { inflateEmbedded } from '../embedded.ts';
import * as library from './text-instructions.generated.ts';

interface Step {
  readonly name: string;
  readonly ref?: string;
  readonly destinations?: string;
  readonly exits?: string;
  readonly rotary_name?: string;
  readonly mode?: string;
  readonly driving_side?: string;
  readonly maneuver?: {
    readonly type: string;
    readonly modifier?: string;
    readonly bearing_after?: number;
    readonly exit?: number;
  };
}

interface Options {
  readonly classes?: readonly string[];
}

interface Compiler {
  compile(language: string, step: Step, options?: Options): string;
  getWayName(language: string, step: Step, options?: Options): string;
  ordinalize(language: string, number: number): string;
  directionFromDegree(language: string, degrees: number): string;
  tokenize(language: string, template: string, tokens: Readonly<Record<string, string>>): string;
}

type Templates = Readonly<Record<string, string | undefined>>;

interface Translation {
  readonly phrase: Templates;
  readonly depart: Readonly<Record<string, Templates | undefined>>;
  readonly arrive: Readonly<Record<string, Templates | undefined>>;
  readonly continue: Readonly<Record<string, Templates | undefined>>;
}

export const compiler: Compiler = library.createCompiler('v5');

export const languages: {
  readonly supportedCodes: readonly string[];
  /** These have English, and the languages that `loadLanguage` has added. */
  readonly instructions: Record<string, { readonly v5: Translation }>;
  readonly grammars: Record<string, unknown>;
} = library.languages;

/** Makes one of `supportedCodes` ready for use. */
export async function loadLanguage(code: string): Promise<void> {
  if (languages.instructions[code]) return;
  const embedded: Readonly<Record<string, string>> = library.EMBEDDED;
  const [translation, grammar] = JSON.parse(new TextDecoder().decode(await inflateEmbedded(embedded[code])));
  languages.instructions[code] = translation;
  if (grammar) languages.grammars[code] = grammar;
}
