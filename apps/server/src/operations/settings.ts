import { availableParallelism } from "node:os";
import { InputError } from "@wardroom/schema/messages/input-error";
import { type Command, Option } from "commander";
import { z } from "zod";

const wholeNumber = (least: number, most: number) => {
  const error = `give a whole number from ${least} to ${most}.`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
};
const filled = z.string().min(1, { error: "give a value, or leave it out." });
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const ORIGIN_CURE = "give an address with no path, such as https://districts.example.org.";
const origin = z
  .url({ protocol: /^https?$/, error: ORIGIN_CURE, abort: true })
  .refine((url) => new URL(url).pathname === "/", { error: ORIGIN_CURE })
  .transform((url) => new URL(url).origin);

/** Each setting, with its flag, its environment variable and its help. The flag wins. */
const SETTINGS = {
  data: {
    flag: "--data <dir>",
    env: "WARDROOM_DATA",
    help: "folder of the built-in database (default: wardroom-data)",
    shape: filled.default("wardroom-data"),
  },
  databaseUrl: {
    flag: "--database-url <url>",
    env: "DATABASE_URL",
    help: "use this PostgreSQL database instead",
    secret: true,
    shape: z
      .string()
      .regex(/^postgres(ql)?:\/\//, { error: "give an address such as postgres://user:password@host/wardroom." })
      .optional(),
  },
  host: {
    flag: "--host <host>",
    env: "WARDROOM_HOST",
    help: "address to listen on; 0.0.0.0 lets phones on the network in (default: 127.0.0.1)",
    shape: filled.default("127.0.0.1"),
  },
  port: {
    flag: "--port <n>",
    env: "PORT",
    help: "port to listen on; 0 picks a free one (default: 3000)",
    shape: wholeNumber(0, 65535).default(3000),
  },
  publicUrl: {
    flag: "--public-url <url>",
    env: "WARDROOM_PUBLIC_URL",
    help: "the address people use, when a proxy stands in front",
    shape: origin.optional(),
  },
  streetMap: {
    flag: "--street-map <url>",
    env: "WARDROOM_STREET_MAP",
    help: "a MapLibre style to offer under the districts (default: people name their own)",
    shape: z.url({ protocol: /^https?$/, error: "give the address of a MapLibre style." }).optional(),
  },
  mapOrigins: {
    flag: "--map-origins <origins>",
    env: "WARDROOM_MAP_ORIGINS",
    help: "where street maps may load from, separated by commas, or none (default: any https address)",
    shape: z
      .string()
      .transform((list) => (list === "none" ? [] : list.split(",").map((item) => item.trim())))
      .pipe(z.array(origin))
      .optional(),
  },
  metricsToken: {
    flag: "--metrics-token <token>",
    env: "WARDROOM_METRICS_TOKEN",
    help: "bearer token for /api/metrics; without one, only this machine may read them",
    secret: true,
    shape: z.string().min(16, { error: "give at least 16 characters." }).optional(),
  },
  webDir: {
    flag: "--web-dir <dir>",
    env: "WARDROOM_WEB_DIR",
    help: "serve this build of the page",
    shape: filled.optional(),
  },
  quickJobs: {
    flag: "--quick-jobs <n>",
    env: "WARDROOM_QUICK_JOBS",
    help: "suggestions to run at once; 0 leaves them to workers (default: one a core, from 2 to 8)",
    shape: wholeNumber(0, 256).default(Math.min(8, Math.max(2, availableParallelism()))),
  },
  bulkJobs: {
    flag: "--bulk-jobs <n>",
    env: "WARDROOM_BULK_JOBS",
    help: "pieces of pools to run at once; 0 leaves them to workers (default: 1)",
    shape: wholeNumber(0, 256).default(1),
  },
  example: {
    flag: "--example <yes|no>",
    env: "WARDROOM_EXAMPLE",
    help: "stage example proceedings in the fictional city (default: yes)",
    shape: z.enum(["yes", "no"], { error: "give yes or no." }).default("yes"),
  },
  logLevel: {
    flag: "--log-level <level>",
    env: "WARDROOM_LOG_LEVEL",
    help: `${LOG_LEVELS.join(", ")} (default: info, or warn in a terminal)`,
    shape: z
      .enum(LOG_LEVELS, { error: `choose from ${LOG_LEVELS.join(", ")}.` })
      .default(process.stderr.isTTY ? "warn" : "info"),
  },
};

type SettingName = keyof typeof SETTINGS;
export type Settings = { [Name in SettingName]: z.output<(typeof SETTINGS)[Name]["shape"]> };

const ALL = Object.keys(SETTINGS) as SettingName[];
export const STORAGE_SETTINGS: SettingName[] = ["data", "databaseUrl"];

export function addSettings(command: Command, names: SettingName[] = ALL): Command {
  for (const name of names) {
    const { flag, env, help } = SETTINGS[name];
    command.addOption(new Option(flag, `${help} [${env}]`));
  }
  return command;
}

/** Checks the flags that commander read, with the environment behind them. An empty variable counts as unset. */
export function readSettings(flags: Partial<Record<SettingName, unknown>>, environment = process.env): Settings {
  const entries = ALL.map((name) => {
    const setting = SETTINGS[name];
    const given = flags[name] ?? (environment[setting.env] || undefined);
    const parsed = setting.shape.safeParse(given);
    if (parsed.success) return [name, parsed.data];
    throw new InputError("serve.badSetting", {
      name: flags[name] === undefined ? setting.env : setting.flag.split(" ")[0],
      value: "secret" in setting ? "…" : String(given),
      cure: parsed.error.issues[0].message,
    });
  });
  return Object.fromEntries(entries) as Settings;
}
