import { SaxesParser } from 'saxes';
import { escapeXml } from '../../output/xml.ts';

/** The texts of the elements in one of S3's answers, by name and in order. Empty if the answer is not XML. */
export function textsIn(xml: Buffer): Partial<Record<string, string[]>> {
  const texts: Partial<Record<string, string[]>> = Object.create(null);
  const parser = new SaxesParser();
  let text = '';
  parser.on('opentag', () => {
    text = '';
  });
  parser.on('text', (more) => {
    text += more;
  });
  parser.on('closetag', ({ name }) => {
    texts[name] ??= [];
    texts[name].push(text);
  });
  try {
    parser.write(xml.toString()).close();
    return texts;
  } catch {
    return {};
  }
}

/** The body that completes a multipart upload. */
export function partList(etags: readonly string[]): string {
  const parts = etags.map((etag, i) => `<Part><PartNumber>${i + 1}</PartNumber><ETag>${escapeXml(etag)}</ETag></Part>`);
  return `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`;
}
