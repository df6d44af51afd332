import { cpus } from "node:os";
import { Command } from "commander";
import { benchChannels } from "./channels.ts";
import { benchCommand } from "./command.ts";
import { benchEngines } from "./engines.ts";
import { exactValues } from "./exact-values.ts";
import { benchGround } from "./ground.ts";
import { benchLevels } from "./levels.ts";
import { effort, scale } from "./scale.ts";
import { seededSetSuite } from "./set-suites.ts";
import { folderSuite, seededSuite } from "./suites.ts";
import { versusCadical } from "./versus-cadical.ts";

const command = new Command("npm run bench --")
  .description("Times solve beside CaDiCaL, and checks every answer. Prints Markdown tables.")
  .argument("[folder]", "JSON instances to run instead of the seeded families")
  .option("--seed <numbers...>", "seeds of the families", ["1"])
  .option("--only <pattern>", "only instances whose group, method or name matches", ".")
  .option("--no-cadical", "time cfcolour alone")
  .option("--engines [names...]", "instead: the same instances with each engine switched off")
  .option("--command", "instead: the whole command on tables of up to a million masts")
  .option("--scale", "instead: time and memory on roads of 100,000 and 1,000,000 masts")
  .option("--effort", "instead: time and memory of a whole unit of effort")
  .option("--ground", "instead: reading and solving masts by latitude and longitude")
  .option("--channels", "instead: too few channels, and the fewest changes")
  .option("--levels", "instead: levels from a map, by the number of spots, and between them")
  .option("--exact", "instead: exact values for all intervals on n points")
  .option("--service", "instead: the Worker's throughput, cold start and memory")
  .parse();
const options = command.opts();
const [folder] = command.args;
const seeds = options.seed.map(Number);
const wanted = new RegExp(options.only);

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
if (options.scale) await scale(seeds[0]);
else if (options.command) benchCommand(seeds[0]);
else if (options.effort) await effort(seeds[0], wanted);
else if (options.ground) await benchGround(seeds[0]);
else if (options.channels) await benchChannels(seeds[0]);
else if (options.levels) await benchLevels(seeds[0]);
else if (options.exact) await exactValues();
else if (options.service) await (await import("./service.ts")).benchService(options.only);
else {
  const all = folder
    ? [...folderSuite(folder)]
    : seeds.flatMap((seed) => [...seededSuite(seed), ...seededSetSuite(seed)]);
  const suite = all.filter(({ group, name }) => wanted.test(group) || wanted.test(name));
  if (options.engines) await benchEngines(suite, options.engines === true ? undefined : options.engines);
  else await versusCadical(suite, { withCadical: options.cadical });
}
