import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Random } from "@wardroom/engine/search/random";
import { packRegion } from "../apps/server/src/regions/packed-region.ts";
import { commandLine } from "../test/support/command.ts";
import { lacks, sharedPath } from "../test/support/needs.ts";
import { PHILADELPHIA, philadelphia } from "../test/support/philadelphia.ts";
import { figure, median, type Row, report } from "./report.ts";

const folder = mkdtempSync(join(tmpdir(), "wardroom-bench-"));
const MAPSHAPER = createRequire(import.meta.url).resolve("mapshaper/bin/mapshaper");
const TELL_PEAK = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

/** A whole process, from start to exit: the median time, and the most memory. */
function run(args: string[], times: number) {
  const runs = Array.from({ length: times }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", TELL_PEAK, ...args], {
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(stderr);
    return {
      stdout,
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024,
    };
  });
  const seconds = median(runs.map((one) => one.seconds));
  const megabytes = Math.max(...runs.map((one) => one.megabytes));
  return { seconds, megabytes, stdout: runs[0].stdout, words: `${figure(seconds, 1)} s, ${figure(megabytes)} MB` };
}

/** `wardroom inspect`, beside mapshaper doing only the first part of the work: reading, snapping and cleaning. */
function compare(what: string, args: string[], { shapes = args[0], times = 3, seconds = 0, megabytes = 0 } = {}) {
  const ours = run([...commandLine, "inspect", ...args, "--json"], times);
  const peer = run([MAPSHAPER, shapes, "snap", "-clean", "-o", "force", join(folder, "clean.topojson")], times);
  const row: Row = { what, measured: ours.words, baseline: `mapshaper -clean: ${peer.words}` };
  if (seconds) {
    row.target = `${seconds} s${megabytes ? `, ${figure(megabytes)} MB` : ""}`;
    row.met = ours.seconds <= seconds && (!megabytes || ours.megabytes <= megabytes);
  }
  return { row, ...ours };
}

/** Fictional blocks with eight wandering vertices each. One in fifty is drawn a few centimetres off its neighbours. */
function writeBlocks(columns: number, rows: number) {
  const random = new Random(1);
  const wander = (step: number) => (step + random.next() * 0.6) / 2000;
  const lattice = Array.from({ length: 2 * rows + 1 }, (_, y) =>
    Array.from({ length: 2 * columns + 1 }, (_, x) => [wander(x) - 40, wander(y) + 30]),
  );
  const features = Array.from({ length: columns * rows }, (_, unit) => {
    const [x, y] = [2 * (unit % columns), 2 * Math.floor(unit / columns)];
    const slip = random.below(50) === 0 ? 4e-7 : 0;
    const ring = "00 10 20 21 22 12 02 01 00"
      .split(" ")
      .map(([across, up]) => lattice[y + +up][x + +across].map((degrees) => +(degrees + slip).toFixed(7)));
    return {
      type: "Feature",
      properties: { id: `B${unit}`, pop: random.below(200) },
      geometry: { type: "Polygon", coordinates: [ring] },
    };
  });
  const path = join(folder, "blocks.geojson");
  writeFileSync(path, JSON.stringify({ type: "FeatureCollection", features }));
  return path;
}

const rows: Row[] = [];
try {
  if (!lacks("shared")) {
    const source = (name: string) => sharedPath(`philadelphia/source/${name}`);
    const { core } = packRegion(await philadelphia());
    rows.push(
      compare("Philadelphia's region.json, 1,687 units", [PHILADELPHIA], {
        shapes: sharedPath("philadelphia/divisions.geojson"),
        seconds: 2,
      }).row,
      compare(
        "Philadelphia from a shapefile and 18,872 block points",
        [source("divisions-2011.zip"), "--people", source("blocks-2010.csv")],
        { seconds: 2 },
      ).row,
      compare("Denver, 10,149 blocks", [sharedPath("regions/DenverCo_blocks.zip")], { seconds: 10 }).row,
      {
        what: "Philadelphia as the page gets it",
        measured: `${figure(core.length / 1000)} KB`,
        target: "300 KB",
        met: core.length < 300_000,
      },
    );
  }
  for (const [columns, height, target] of [
    [125, 100],
    [250, 100],
    [250, 200],
    [400, 250, { seconds: 90, megabytes: 2000 }],
  ]) {
    const units = columns * height;
    const { row, seconds, stdout } = compare(`${figure(units)} generated units`, [writeBlocks(columns, height)], {
      times: 1,
      ...target,
    });
    const missed = 2 * units - columns - height - JSON.parse(stdout).adjacentPairs;
    if (missed !== 0) throw new Error(`${missed} pairs of neighbours were missed among ${units} units.`);
    rows.push({ ...row, measured: `${row.measured}; ${figure((seconds / units) * 1e6)} µs a unit` });
  }
} finally {
  rmSync(folder, { recursive: true });
}
report("Importing a region", rows);
