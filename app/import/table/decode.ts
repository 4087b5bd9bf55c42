import { Refusal } from '../../failure';
import { MOST_FILE_BYTES } from '../../limits';
import type { FileData } from '../../protocol';

const SAVE_AS_CSV = 'Save it from your spreadsheet as "CSV UTF-8".';

export function tooLarge(name: string): Refusal {
  return new Refusal(
    'file-too-large',
    `${name} is over ${MOST_FILE_BYTES / 2 ** 20} MB, the most that can be read. Remove the columns that you do not need.`,
  );
}

/** The file as text, with every line ending made "\n". An unmarked encoding is never guessed. */
export function decodeText({ name, bytes }: FileData): string {
  if (bytes.length > MOST_FILE_BYTES) throw tooLarge(name);
  const text = new TextDecoder(markedEncoding(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) throw new Refusal('not-text', `${name} is not a CSV text file. ${SAVE_AS_CSV}`);
  const unreadable = text.indexOf('\uFFFD');
  if (unreadable >= 0) {
    const line = text.slice(0, unreadable).split('\n').length;
    throw new Refusal(
      'bad-encoding',
      `Line ${line} of ${name} has a character that is not UTF-8. ${SAVE_AS_CSV}`,
    );
  }
  return text;
}

function markedEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return 'utf-8';
}
