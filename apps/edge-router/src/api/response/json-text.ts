/** Large responses are written piece by piece, since objects take several times the memory of their text. */
import { checkLimit, LIMITS } from '../limits.ts';

/** The JSON of `object`, which is not empty, with further members whose values are JSON already. */
export function withMembers(object: object, members: Readonly<Record<string, string | undefined>>): string {
  let text = JSON.stringify(object).slice(0, -1);
  for (const [name, json] of Object.entries(members)) if (json !== undefined) text += `,"${name}":${json}`;
  return `${text}}`;
}

/** Unlike `join`, adding strings copies none of them. */
export function arrayOf(elements: readonly string[]): string {
  return `[${elements.reduce((text, json) => (text ? `${text},${json}` : json), '')}]`;
}

/** Writes the pieces of one response, and refuses to go on once they are too many characters. */
export class BoundedWriter {
  private characters: number = 0;

  write(value: object | string): string {
    const json = JSON.stringify(value);
    this.characters += json.length;
    checkLimit('coordinates', this.characters, LIMITS.routeCharacters);
    return json;
  }
}
