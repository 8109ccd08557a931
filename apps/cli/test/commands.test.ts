import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from "node:fs";
import { describe, expect, it } from "vitest";
import { equipath, scratch, startEquipath } from "./support.ts";

const GAME = "examples/game.json";

describe("verify", () => {
  const honest = equipath(["solve", GAME, "--json"]).json();
  const verify = (result, file = GAME, ...flags) => equipath(["verify", file, "-", ...flags], result);

  it.each([
    ["a moved probability", { solution: { row: [0.5, 0.2, 0.3], column: honest.solution.column } }, /gains/],
    ["a false payoff", { solution: { ...honest.solution, rowPayoff: 1 } }, /rowPayoff is 0.77/],
    ["false fractions", { exact: { row: ["1", "0", "0"], column: ["1", "0", "0"] } }, /exact arithmetic/],
    ["another game's answer", { solution: { row: [1], column: [1] } }, /must list 3/],
    ["a status with no solution", { solution: undefined }, /nothing to check/],
  ])("refuses %s, whatever the status says", (_, change, reason) => {
    const { status, stdout } = verify({ ...honest, ...change });
    expect(status).toBe(1);
    expect(stdout).toMatch(reason);
  });

  it("takes a bare solution in fractions, and a list from enumerate", () => {
    expect(verify({ row: ["3/5", "2/5"], column: ["2/5", "3/5"] }, "examples/game.csv").status).toBe(0);
    const list = equipath(["enumerate", GAME, "--json"]).json();
    expect(verify(list).status).toBe(0);
    list.equilibria[0].row.reverse();
    expect(verify(list).stdout).toMatch(/Refused: entry 1/);
  });

  it("tells a quasi-equilibrium from an equilibrium", () => {
    const [file, point] = ["test/cases/markets/quasi-only.json", { prices: [1, 0, 0], utilities: [1, 0, 0] }];
    expect(verify(point, file, "--json").json()).toMatchObject({
      valid: true,
      classification: "quasi-equilibrium",
    });
    expect(verify(point, file, "--strict").status).toBe(1);
    expect(verify({ ...point, classification: "equilibrium" }, file).status).toBe(1);
  });

  it("checks a certificate of infeasibility", () => {
    const lcp = scratch().file("lcp.json", '{"kind": "lcp", "M": [[-1]], "q": [-1]}');
    const result = equipath(["solve", lcp, "--json"]).json();
    expect(verify(result, lcp).status).toBe(0);
    expect(verify({ ...result, certificate: [-1] }, lcp).status).toBe(1);
  });
});

describe("enumerate", () => {
  const enumerate = (...flags) => equipath(["enumerate", "examples/game.csv", ...flags]);

  it("lists the three equilibria of a coordination game in each format", () => {
    const lines = enumerate("--format", "gambit").stdout.trim().split("\n");
    expect(lines.sort()).toEqual(["NE,0,1,0,1", "NE,1,0,1,0", "NE,3/5,2/5,2/5,3/5"]);
    expect(enumerate("--json").json()).toMatchObject({ status: "solved", components: [[0], [1], [2]] });
    expect(enumerate("--format", "csv").stdout).toMatch(
      /^equilibrium,row Concert,.*\n\d,3\/5,2\/5,2\/5,3\/5,6\/5,6\/5$/ms,
    );
    expect(enumerate().stdout).toMatch(/\(payoff 6\/5\) +Concert: 3\/5, Match: 2\/5.*the list is complete/s);
  });

  it("picks the best, and says when a list is cut short", () => {
    expect(enumerate("--best", "column", "--format", "gambit").stdout).toBe("NE,0,1,0,1\n");
    const { status, stdout } = enumerate("--limit", "1");
    expect(status).toBe(1);
    expect(stdout).toMatch(/1 extreme equilibrium so far.*partial/);
  });

  it("shows a continuum as one set", () => {
    const { stdout } = equipath(["enumerate", "test/cases/reported/all-zero-2x2.json"]);
    expect(stdout).toMatch(/1 connected component.*convex sets.*\{1, 2, 3, 4\}/s);
  });

  it("streams, and ends on Ctrl-C with whole JSON", async () => {
    const game = scratch().file("game.json", equipath(["generate", "uniform-game", "--size", "80"]).stdout);
    const { child, ended } = startEquipath(["enumerate", game, "--json"]);
    await once(child.stdout, "data");
    child.kill("SIGINT");
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).status]).toEqual([1, "cancelled"]);
  });
});

describe("convert", () => {
  it.each(["json", "csv", "nfg", "lrs"])("keeps a game's equilibrium through %s", (format) => {
    const text = equipath(["convert", GAME, "--to", format]).stdout;
    const { exact } = equipath(["solve", "-", "--exact", "--json"], text).json();
    expect(exact.row).toEqual(["16/37", "7/37", "14/37"]);
  });

  it("refuses an oversized file before reading it", () => {
    const huge = scratch().file("huge.csv", "");
    truncateSync(huge, 1e9 + 1);
    const { status, stderr } = equipath(["convert", huge, "--to", "json"]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/huge.csv: cannot be read: it is past the limit/),
    ]);
  });

  it("takes the reading flags, and two files", () => {
    const { file } = scratch();
    const [row, column] = [file("row.csv", "1,5;2\n3;4\n"), file("column.csv", "5;6\n7;8\n")];
    const flags = ["--as", "game", "--delimiter", "semicolon", "--decimal", "comma", "--to", "json"];
    const game = equipath(["convert", row, column, ...flags]).json();
    expect([game.rowPayoffs[0], game.columnPayoffs[1]]).toEqual([
      [1.5, 2],
      [7, 8],
    ]);
  });
});

describe("output", () => {
  it("leaves the old file, and no draft, when a run fails", () => {
    const { folder, file } = scratch();
    const flags = [
      "--out",
      file("result.json", "old"),
      "--trace",
      file("path.json"),
      "--option",
      "colour=red",
    ];
    expect(equipath(["solve", GAME, ...flags]).status).toBe(2);
    expect(readdirSync(folder)).toEqual(["result.json"]);
    expect(readFileSync(file("result.json"), "utf8")).toBe("old");
  });

  it("writes through a link, and keeps the file's permissions", () => {
    const { file } = scratch();
    chmodSync(file("real.json", "old"), 0o660);
    symlinkSync(file("real.json"), file("link.json"));
    expect(equipath(["solve", GAME, "--json", "--out", file("link.json")]).stdout).toBe("");
    expect(lstatSync(file("link.json")).isSymbolicLink()).toBe(true);
    expect(statSync(file("real.json")).mode & 0o777).toBe(0o660);
    expect(JSON.parse(readFileSync(file("real.json"), "utf8")).status).toBe("solved");
  });

  it("never writes over its input, or one output over another", () => {
    const { file } = scratch();
    const game = file("game.json", readFileSync(GAME));
    expect(equipath(["solve", game, "--out", game]).stderr).toMatch(/also an input/);
    expect(readFileSync(game)).toEqual(readFileSync(GAME));
    expect(equipath(["solve", game, "--out", file("a"), "--trace", `${file(".")}/./a`]).status).toBe(2);
  });

  it.each([
    ["solve"],
    ["solve", "--json"],
    ["enumerate"],
    ["enumerate", "--json"],
    ["solve", "--seed", "\x1b[2J"],
  ])("lets no text drive the terminal: %j", (command, ...flags) => {
    const name = "\x1b[2J\u009b\u202e\r";
    const game = {
      kind: "bimatrix",
      title: name,
      players: [name, "b"],
      rowStrategies: [name],
      rowPayoffs: [[1]],
    };
    const { stdout, stderr } = equipath([command, "-", ...flags], { ...game, zeroSum: true });
    expect(stdout + stderr).toContain("\\u001b[2J");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  });

  it("ends quietly when its pipe is closed", async () => {
    const { child, ended } = startEquipath(["generate", "uniform-economy", "--size", "300"]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("help", () => {
  const commands = [...equipath(["--help"]).stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(
    ([, name]) => name,
  );

  it("has an example for each command", () => {
    expect(commands).toEqual(expect.arrayContaining(["solve", "enumerate", "verify", "generate", "convert"]));
    for (const name of commands) {
      const { status, stdout } = equipath([name, "--help"]);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`Examples?:\n.*equipath ${name}`));
    }
  });

  it("lists the solvers, what each accepts, and its options", () => {
    const list = Object.fromEntries(
      equipath(["solvers", "--json"])
        .json()
        .map((entry) => [entry.name, entry]),
    );
    expect(Object.keys(list)).toEqual([
      "auto",
      "homotopy",
      "lemke",
      "lemke-howson",
      "interior-point",
      "active-set",
      "exact",
      "logit",
    ]);
    expect(list["lemke-howson"].accepts).toEqual(["games", "pairing economies"]);
    expect(equipath(["solvers"]).stdout).toMatch(/^homotopy\n.*Fisher markets.*perturbation=NUMBER/ms);
  });
});
