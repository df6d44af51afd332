import { cpus } from "node:os";
import { Command } from "commander";
import { exactValues } from "./exact-values.ts";
import { benchGround } from "./ground.ts";
import { effort, scale } from "./scale.ts";
import { seededSetSuite } from "./set-suites.ts";
import { folderSuite, seededSuite } from "./suites.ts";
import { versusCadical } from "./versus-cadical.ts";

const command = new Command("npm run bench --")
  .description("Times solve beside CaDiCaL, and checks every answer. Prints Markdown tables.")
  .argument("[folder]", "JSON instances to run instead of the seeded families")
  .option("--seed <number>", "seed of the families", Number, 1)
  .option("--only <pattern>", "only instances whose group, method or name matches", ".")
  .option("--no-cadical", "time cfcolour alone")
  .option("--scale", "instead: time and memory on roads of 100,000 and 1,000,000 masts")
  .option("--effort", "instead: time and memory of a whole unit of effort")
  .option("--ground", "instead: reading and solving masts by latitude and longitude")
  .option("--exact", "instead: exact values for all intervals on n points")
  .option("--service", "instead: the Worker's throughput, cold start and memory")
  .parse();
const options = command.opts();
const [folder] = command.args;
const wanted = new RegExp(options.only);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
if (options.scale) await scale(options.seed);
else if (options.effort) await effort(options.seed, wanted);
else if (options.ground) await benchGround(options.seed);
else if (options.exact) await exactValues();
else if (options.service) await (await import("./service.ts")).benchService(options.only);
else {
  const suite = folder
    ? [...folderSuite(folder)]
    : [...seededSuite(options.seed), ...seededSetSuite(options.seed)];
  await versusCadical(
    suite.filter(({ group, name }) => wanted.test(group) || wanted.test(name)),
    { withCadical: options.cadical },
  );
}
