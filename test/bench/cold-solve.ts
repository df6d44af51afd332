// Prints the milliseconds that this process takes to solve the instance on its standard input.

import { json } from "node:stream/consumers";
import { timedSolve } from "./timing.ts";

process.stdout.write(String((await timedSolve(await json(process.stdin))).ms));
