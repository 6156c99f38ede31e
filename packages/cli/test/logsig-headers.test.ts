import { describe, expect, test } from "vitest";
import { lyndon, objects, output, refusal } from "./run";

/** The output at depth 1 and the warnings, for a table that is accepted. */
async function read(stdin: string, flags = ""): Promise<{ stdout: string; warnings: string[] }> {
  const { status, stdout, stderr } = await lyndon(`logsig -n 1${flags}`, { stdin });
  expect(status).toBe(0);
  return { stdout, warnings: stderr.match(/warning.*/g) ?? [] };
}

const YFINANCE = "Price,Close,Volume\nTicker,AB,AB\nDate,,\n2024-01-02,10,100\n2024-01-03,11,300\n";
const PANDAS = ",A,B\n,x,y\nstep,,\n0,0,0\n1,1,2\n";
const XY = "x\t1\ny\t2\n";

describe.each([",", ";", "\t", " "])("with the separator %j", (separator) => {
  const separated = (table: string): string => table.replaceAll(",", separator);

  test.each([
    ["P,U\nkW,V\n1,2\n3,5\n", "", "P\t2\nU\t3\n", [2]],
    ["x,y\nmm,mm\n1,2\n", "", "x\t0\ny\t0\n", [2]],
    ["x,y\nleft,right\n1/s,%\n-,°C\n0,0\n1,2\n", "", XY, [2, 3, 4]],
    ["# x,y\n# m,m\n0,0\n1,2\n", " --columns x,y", XY, [2]],
    [YFINANCE, " --columns Close,Volume", "Close\t1\nVolume\t200\n", [2, 3]],
    [YFINANCE, " --columns 2,3", "Close\t1\nVolume\t200\n", [2, 3]],
    [YFINANCE.replaceAll("AB", "7203.T"), " --columns close", "Close\t1\n", [2, 3]],
    [YFINANCE.replace("AB,AB", "AB,CD"), " --columns CD", "CD\t200\n", [3]],
  ])("the rows below the header of %j%s are skipped", async (table, flags, stdout, skipped) => {
    expect(await read(separated(table), flags)).toEqual({
      stdout,
      warnings: skipped.map((row) => expect.stringMatching(`row ${row} .* was skipped`)),
    });
  });

  test.each(["# x,y", "#x,y", "#  X,Y"])("the header %j is a comment", async (header) => {
    const table = separated(`${header}\n0,0\n1,2\n`);
    for (const flags of ["", " --columns x,y"])
      expect((await output(`logsig -n 1${flags}`, table)).toLowerCase()).toBe(XY);
  });

  test("a space inside quotes is part of a key", async () => {
    const table = separated('id,x\n"a ",0\n"a ",1\n"a",5\n"a",7\n"1 ",0\n1,0\n');
    expect(await read(table, " --by id --format text")).toEqual({
      stdout: "# a \nx\t1\n# a\nx\t2\n# 1 \nx\t0\n# 1\nx\t0\n",
      warnings: [expect.stringContaining("two paths")],
    });
  });
});

test.each([
  [PANDAS, " --columns A,B", "A\t1\nB\t2\n", 2],
  [PANDAS, " --columns x,y", XY, 1],
  ["P\nkW\n1\n3\n", " --columns P", "P\t2\n", 1],
  ["id,x\n,mm\na,0\na,1\n", " --by id --format csv", "id,x\na,1\n", 1],
])("logsig reads %j%s", async (table, flags, stdout, count) => {
  expect(await read(table, flags)).toEqual({
    stdout,
    warnings: Array.from({ length: count }, () => expect.stringContaining("was skipped")),
  });
});

test.each([
  ["x,y\n1O,2O\n1,2\n", "", "row 2, column 1"],
  ["x,y\noops,2\n1,2\n", "", "row 2, column 1"],
  ["x\n1O\n2\n3\n", "", "row 2, column 1"],
  ["x,y\n?,?\n1,2\n", "", "row 2, column 1"],
  ["x,y\nmm,mm\nNA,\n1,2\n", "", "row 3, column 1"],
  ["x,y\n0,0\nmm,mm\n1,2\n", "", "row 3, column 1"],
  ["day,x\nMon,\nTue,1\n", " --columns x", "row 2, column 2"],
  ["Title,\nday,x\nMon,\nTue,1\n", " --columns x", "row 3, column 2"],
  ["day,x\n2024-01-01,closed\n2024-01-02,1\n", " --columns x", "row 2, column 2"],
  ["id,x\na,oops\na,1\n", " --by id", "row 2, column 2"],
  ["id,x\n,mm\na,\na,1\n", " --by id", "row 3, column 2"],
  [YFINANCE.replace("10,100", ","), " --columns Close,Volume", "row 4, column 2 (Close) is empty"],
])("a damaged point in %j%s is refused", async (stdin, flags, cause) => {
  expect(await refusal(`logsig -n 1${flags}`, { stdin })).toContain(cause);
});

test.each([
  ["1O,2O\n0,0\n1,2\n", "", "looks like data"],
  ["?,?\n0,0\n1,2\n", "", "looks like data"],
  ["x\nl0\n2\n3\n", "", "a mistyped number"],
  [",A,B\n,1,2\n0,5,5\n1,8,7\n", " --columns A,B", "second row of the header"],
])("a row of %j%s that could be header or data gets a warning", async (table, flags, cause) => {
  expect((await read(table, flags)).warnings).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ["X,Y\n0,0\n1,2\n", "x,y", ["X", "Y"], [1, 2]],
  ["Rate,100\nX,Y\n0,0\n1,2\n", "x,y", ["X", "Y"], [1, 2]],
  ["X,x\n0,0\n1,2\n", "x,X", ["x", "X"], [2, 1]],
  ['"x ",x\n0,0\n1,2\n', "x,x ", ["x", "x "], [2, 1]],
  ['" x "," y "\n0,0\n1,2\n', "x, y", [" x ", " y "], [1, 2]],
  ["#x,x\n0,0\n1,2\n", "x", ["x"], [2]],
  ["# x,y\n0,0\n1,2\n", "# x,y", ["# x", "y"], [1, 2]],
  ["#,x\n0,0\n1,2\n", "1,2", ["#", "x"], [1, 2]],
  ["# of cars,x\n0,0\n1,2\n", "1,2", ["# of cars", "x"], [1, 2]],
])("in %j, --columns %j chooses %j", async (table, columns, labels, values) => {
  const line = ["logsig", "-n", "1", "--json", "--columns", columns];
  expect(await objects(line, table)).toMatchObject([{ labels, values }]);
});

test("--by ignores case, and the output keeps the name in the header", async () => {
  expect(await output("logsig -n 1 --by id --format csv", "ID,x\na,0\na,1\n")).toBe("ID,x\na,1\n");
});

test.each([
  ["Ab,aB\n0,0\n", " --columns ab", "several columns"],
  ["ID,Id,x\na,a,0\n", " --by id", "several columns"],
  ['"x "," x"\n0,0\n', " --columns x", "several columns"],
  ["k,x\nID,1\nb,2\n", " --by id", 'no column "id"'],
])("no single column of %j matches%s", async (stdin, flags, cause) => {
  expect(await refusal(`logsig -n 1${flags}`, { stdin })).toContain(cause);
});
