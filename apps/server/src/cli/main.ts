import { InputError } from "@wardroom/schema/messages/input-error";
import { Command, CommanderError } from "commander";
import project from "../../../../package.json" with { type: "json" };
import { backupCommands } from "./backup.ts";
import { convertCommand } from "./convert.ts";
import { countCommand } from "./count.ts";
import { BAD_INPUT } from "./exit-status.ts";
import { frontierCommand } from "./frontier.ts";
import { inspectCommand } from "./inspect.ts";
import { optimizeCommand } from "./optimize.ts";
import { poolCommand } from "./pool.ts";
import { resetPasswordCommand } from "./reset-password.ts";
import { scoreCommand } from "./score.ts";
import { serveCommand } from "./serve.ts";
import { workerCommand } from "./worker.ts";

const commands = [
  serveCommand,
  workerCommand,
  backupCommands,
  inspectCommand,
  scoreCommand,
  optimizeCommand,
  poolCommand,
  countCommand,
  frontierCommand,
  convertCommand,
  resetPasswordCommand,
];

const program = new Command("wardroom")
  .description(project.description)
  .version(project.version)
  .showHelpAfterError("Add --help to see what this command takes.")
  .exitOverride();
for (const addCommand of commands) addCommand(program);

// A reader such as `head` may stop early; that is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : BAD_INPUT);
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exit(BAD_INPUT);
}
