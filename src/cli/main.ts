#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError } from "../problem/input-error.ts";
import { worded } from "../words/notice.ts";
import { COMMAND_VOICE } from "../words/voices.ts";
import { EXIT, type ExitReason } from "./exit-codes.ts";
import { program, withSwitches } from "./program.ts";
import { printableRows } from "./terminal.ts";

function finish(outcome: ExitReason): void {
  process.exitCode = EXIT[outcome].code;
}

// A reader that stops early, as `head` does, is no fault. `writeChunks` reports any other failure to write.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);

try {
  await program(finish).parseAsync(withSwitches(process.argv));
} catch (error) {
  if (error instanceof CommanderError) {
    finish(error.exitCode === 0 ? "success" : "refused");
  } else if (error instanceof InputError) {
    process.stderr.write(printableRows([`cfcolour: ${worded(error.notice, COMMAND_VOICE)}`]));
    finish("refused");
  } else {
    console.error(error);
    finish("defect");
  }
}
