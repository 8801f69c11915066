/** `redact` is a plain filter. It makes no plan, and copies all that it does not mask exactly. */
import { type Command, InvalidArgumentError } from "commander";
import { MAX_LENGTH } from "../../index.js";
import { redactText, SECRET_PARAMS } from "../../web/index.js";
import { ByteInput } from "../bytes/input.js";
import {
  encodingOfMark,
  guessUTF16,
  rejectKnownFormats,
  SIGNATURE_LENGTH,
} from "../bytes/sniff.js";
import { LineFilter } from "../jobs/line-filter.js";
import { isDamagedArgument, NOT_UTF8 } from "../readers/arguments.js";
import { InputError } from "../session/errors.js";
import { EXIT, type Session } from "../session/session.js";
import { codeUnitsOf } from "../text/lossless.js";
import { checkArgument, collect, collectList, define } from "./define.js";

interface Flags {
  readonly alsoMaskParam?: readonly string[];
  readonly keepUsername?: boolean;
  readonly file?: readonly string[];
}

type Mask = (text: string) => string;

/** Splits at commas, because treating `key,code` as one key would silently leave both unmasked. */
function collectKeys(value: string, earlier?: readonly string[]): string[] {
  const keys = collectList(checkArgument(value), earlier);
  if (keys.includes("")) throw new InvalidArgumentError("A key must not be empty.");
  return keys;
}

/** Reports whether enough bytes have arrived to choose the encoding. A complete line never waits. */
function showsEncoding(start: Buffer): boolean {
  return start.length >= SIGNATURE_LENGTH || start.includes("\n") || start.includes("\r");
}

/** Returns the encoding that the input starts in. A later part may be in another; see `LineFilter`. */
function encodingAtStart(start: Buffer): string | null {
  const startsAsUTF16 = start[0] === 0 || start[1] === 0;
  return encodingOfMark(start) ?? (startsAsUTF16 ? guessUTF16(start) : null);
}

function reportBadLine(session: Session, message: string): void {
  session.report(message);
  session.fail(EXIT.badLine);
}

async function redactArguments(texts: string[], mask: Mask, session: Session): Promise<void> {
  for (const [index, text] of texts.entries()) {
    const isDamaged = isDamagedArgument(text);
    if (isDamaged)
      reportBadLine(
        session,
        `argument:${index + 1}:1: the argument ${NOT_UTF8}; pipe it in instead`,
      );
    await session.flush(isDamaged ? "" : `${mask(text)}\n`);
  }
}

async function redactFile(path: string, mask: Mask, session: Session): Promise<void> {
  const input = new ByteInput(path, session.environment);
  const { name } = input;
  const onOverlong = (line: number): void =>
    reportBadLine(
      session,
      `${name}:${line}:1: the line is too long to mask, and is left out: the limit is ${MAX_LENGTH} bytes`,
    );
  try {
    const bytes = await input.open();
    const start = await bytes.peek(showsEncoding);
    // Copying a compressed file would look like success, but would keep all its secrets.
    rejectKnownFormats(start);
    const units = codeUnitsOf(encodingAtStart(start));
    const filter = new LineFilter(units, { mask, onOverlong });
    for await (const chunk of bytes.rest())
      for (const output of filter.write(chunk)) await session.flush(output);
    // This is not reached if reading fails. A truncated last line is then dropped, because its
    // password may have lost the "@" that identifies it.
    for (const output of filter.end()) await session.flush(output);
    input.checkEnd();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    session.notice(`${name}: ${error.message}`);
    session.fail(EXIT.error);
  } finally {
    await input.close();
  }
}

export function addRedact(program: Command, session: Session): void {
  const summary = "mask the secrets of URLs in any text, and copy the rest exactly";
  define(program, "redact", summary, "'cannot reach postgres://app:secret@db/shop'")
    .argument(
      "[inputs...]",
      "the texts to mask; without any, and without --file, standard input is read",
    )
    .option(
      "--also-mask-param <keys>",
      "mask these parameters as well as the usual ones; ignores case; * matches anything (repeatable)",
      collectKeys,
    )
    .option("--keep-username", "mask only the password, and not the user name before it")
    .option(
      "-f, --file <file>",
      "any text; may be gzipped; - is standard input (repeatable)",
      collect,
    )
    .action(async (texts: string[], flags: Flags) => {
      const options = {
        params: flags.alsoMaskParam ? [...SECRET_PARAMS, ...flags.alsoMaskParam] : SECRET_PARAMS,
        username: !flags.keepUsername,
      };
      const mask: Mask = (text) => redactText(text, options);
      const paths = flags.file?.map(checkArgument) ?? (texts.length > 0 ? [] : ["-"]);
      await redactArguments(texts, mask, session);
      for (const path of paths) await redactFile(path, mask, session);
    });
}
