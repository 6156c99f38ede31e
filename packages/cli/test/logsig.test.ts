import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { lines, lyndon, objects, output, refusal, scratch, shell } from "./run";

const NAMED = "x\t1.5\ny\t2\n[x,y]\t1.5\n";
const UNNAMED = NAMED.replaceAll("x", "1").replaceAll("y", "2");

test.each([
  ["a header", "x,y\n0,0\n1.5,0\n1.5,2\n", NAMED],
  ["no header", "0,0\n1.5,0\n15e-1,+2", UNNAMED],
  [
    "a title, a mark and blank rows",
    "\ufeffPen trace,\r\n,\r\nx,y\r\n0,0\r\n\r\n1.5,0\r\n1.5,2\r\n,\r\n",
    NAMED,
  ],
  ["a title and no header", '"Trial 3; left hand, slow"\n0,0\n1.5,0\n1.5,2\n', UNNAMED],
  ["semicolons and decimal commas", "Spur, links\nx;y\n0;0\n1,5;0\n1,500;2\n", NAMED],
  ["quotes", '"x","y"\n"0","0"\n"1,5","0"\n"1,5"," 2 "\n', NAMED],
  ["a stated separator and an empty last column", "sep=;\nx;y;\n0;0;\n1.5;0;\n1.5;2;\n", NAMED],
  ["tabs in UTF-16", Buffer.from("\ufeffx\ty\r\n0\t0\r\n1,5\t0\r\n1,5\t2\r\n", "utf16le"), NAMED],
  ["the row names of R", 'x\ty\n"1"\t0\t0\n"2"\t1.5\t0\n"3"\t1.5\t2\n', NAMED],
  ["the same with spaces", '"x" "y"\n"a b" 0 0\n"c" 1.5 0\n"d" 1.5 2\n', NAMED],
  ["spaces, as NumPy writes them", "# x y\n0.0e+00 0\n1.5e+00  0 \n 1.5e+00 2\n", NAMED],
  ["spaces and no header", "0 0\n1.5 0\n1.5 2\n", UNNAMED],
  ["three-place decimals", "x;y\n1.000;1.000\n2.500;1.000\n2.500;3.000\n", NAMED],
  ["thousands", "x;y\n1.000,0;1 000\n1.001,5;1'000\n1.001,5;1.002\n", NAMED],
  ["a date above the header", "2026-01-01\nx,y\n0,0\n1.5,0\n1.5,2\n", NAMED],
  ["old line ends, gzipped", gzipSync("x,y\r0,0\r1.5,0\r1.5,2\r"), NAMED],
])("logsig reads %s", async (_, sheet, expected) => {
  expect(await output("logsig --depth 2", sheet)).toBe(expected);
});

test("logsig takes the columns named, in either basis", async () => {
  const sheet = "day,y,x,note\nMon,0,0,\nTue,0,1.5,late\nWed,2,1.5\n";
  expect(await output("logsig --depth 2 --columns x,2", sheet)).toBe(NAMED);
  expect(await objects("logsig --depth 2 --columns x,y --basis words --json", sheet)).toEqual([
    { name: "standard input", labels: ["x", "y", "(x,y)"], values: [1.5, 2, 1.5] },
  ]);
});

test.each([
  ["x,y\n0,0\n\n1,\n", "", "row 4, column 2 (y) is empty"],
  ["0,\n1,2\n", "", "row 1, column 2 is empty"],
  ["x,y\nNA,NA\n1,2\n", "", 'row 2, column 1 (x) contains "NA"'],
  ["NaN,NaN\n1,2\n", "", "row 1, column 1"],
  ["x,y\n0,0x10\n", "", "row 2, column 2"],
  ["x,y\n0,1e999\n", "", "too large"],
  ["x,y\n0,0\n1,2,3\n", "", "row 3, column 3 has no header"],
  ["x;y\n0,5;1.234\n", "", "the decimal mark is a comma"],
  ["x\ty\n1,234\t5\n", "", "--decimal comma"],
  ["x\n1,5\n2,5\n", "", "--delimiter semicolon"],
  ['x,y\n0,"1\n', "", "never closed"],
  ["Mon,,\nTue,3,0\nWed,3,2\n", " --columns 2,3", "row 1, column 2 is empty"],
  ["Mon,NA,NA\nTue,3,0\nWed,3,2\n", " --columns 2,3", "row 1, column 2"],
  ["x,y\n0,5,0,5\n3,5,2,5\n", "", "wider than the header"],
  ["price\n$5\n6\n7\n", "", 'row 2, column 1 (price) contains "$5"'],
  ["id,x\na,1\n,2\n", " --by id", "row 3, column 1 (id) is empty"],
  ["x\n1\n", " --step 2", "--window"],
  ["x\n1\n", " --json --format csv", "cannot be used"],
  ["x,y\n", "", "no row of numbers"],
  ["x,y\n0,0\n", " --columns z", "one of x, y"],
  ["x,x\n0,0\n", " --columns x", "several columns"],
])("logsig refuses %j", async (stdin, flags, cause) => {
  expect(await refusal(`logsig --depth 2${flags}`, { stdin })).toContain(cause);
});

test.each([
  ['price\n"1,200.50"\n"1,100.25"\n990.5\n980\n', "", "price\t-220.5\n"],
  ["x\ty\n1,234\t5\n2,000\t5\n", " --decimal point", "x\t766\ny\t0\n[x,y]\t0\n"],
  ["K,Na\n0,0\n3,2\n", " --columns K,Na", "K\t3\nNa\t2\n[K,Na]\t0\n"],
  ["K,Na\n0,0\n3,2\n", "", "K\t3\nNa\t2\n[K,Na]\t0\n"],
  ["Rate,100\nx,y\n0,0\n3,2\n", " --columns x,y", "x\t3\ny\t2\n[x,y]\t0\n"],
  ["Run 1\n5\n", "", "Run 1\t0\n"],
  ["1 200\n1 100\n", " --delimiter tab", "1\t-100\n"],
  ["0,1\n2,1\n", "", "1\t2\n2\t0\n[1,2]\t0\n"],
])("logsig reads %j%s with no warning", async (stdin, flags, expected) => {
  expect(await output(`logsig --depth 2${flags}`, stdin)).toBe(expected);
});

test.each([
  [",x,y\n0,0,0\n1,3,2\n", "", "--columns"],
  [",0,1\n0,5,5\n1,8,7\n", " --columns 2,3", "--skip 1"],
  ["0,1\n5.0,5.0\n8.5,7.0\n", "", "--skip 1"],
  ["x;y\n998;0\n1.001;2\n", "", "thousands"],
  ["k,x\na,1\nb,3\nTotal,4\n", " --columns x", '"Total"'],
  ["1,2\nx,y\n0,0\n3,2\n", " --columns x,y", "above the header"],
  ["x (mm),y (mm)\n0,5,0,5\n", "", "treated as a title"],
  ["id,x\na b,1\na\xa0b,2\n", " --by id", "two paths"],
  ["2026-01,2026-02\n1,2\n3,4\n", "", "being read as the header"],
  ["1 200\n1 100\n", "", "thousands"],
  ["x\n1\n2\n", " --window 3", "fewer points"],
])("logsig warns about %j%s", async (stdin, flags, cause) => {
  const { status, stderr } = await lyndon(`logsig --depth 2${flags}`, { stdin });
  expect(status).toBe(0);
  expect(stderr.match(/warning.*/g)).toEqual([expect.stringContaining(cause)]);
});

const PATHS = "x,id,y\n0,b,0\n0,a,0\n3,b,0\n1,a,1\n3,b,2\n";

test("--by gives a path for each value, and --window a row for each stretch", async () => {
  const labels = ["x", "y", "[x,y]"];
  expect(await objects("logsig -n 2 --by id", PATHS)).toEqual([
    { name: "b", labels, values: [3, 2, 3] },
    { name: "a", labels, values: [1, 1, 0] },
  ]);
  expect(await lines("logsig -n 2 --by 2 --window 2 --format csv", PATHS)).toEqual([
    'id,start,x,y,"[x,y]"',
    "b,0,3,0,0",
    "b,1,0,2,0",
    "a,0,1,1,0",
  ]);
  expect(await objects("logsig -n 1 --window 2 --step 2", "0\n1\n3\n7\n8\n")).toMatchObject([
    { start: 0, values: [1] },
    { start: 2, values: [4] },
  ]);
  expect(await output("logsig -n 1 --by id --columns x --format text", PATHS)).toBe(
    "# b\nx\t3\n# a\nx\t1\n",
  );
});

test("-o x.csv chooses CSV, in which several files share one header", () => {
  const folder = scratch({ a: "x\n0\n1\n", b: "x\n0\n2\n", c: "y\n0\n" });
  expect(shell("lyndon logsig -n 1 -f a b -o x.csv && cat x.csv", folder).stdout).toBe(
    "file,x\na,1\nb,2\n",
  );
  expect(shell("lyndon logsig -n 1 -f a c -o x.csv", folder).stderr).toContain(
    "does not have the same columns",
  );
});

test("users' text stays text in CSV, as another reader finds", async () => {
  const table = '@id,=x\n"=1+1",0\n"a,""b""\nc",0\n-2+3,0\n-1,0\n';
  expect(parse(await output("logsig -n 1 --by 1 --format csv", table))).toEqual([
    ["'@id", "'=x"],
    ...["'=1+1", 'a,"b"\nc', "'-2+3", "-1"].map((name) => [name, "0"]),
  ]);
});

test.each(["0", "10,20", "1.5,2.25,10,20,30"])(
  "a table of %s fits the heap or is refused",
  (row) => {
    const statuses = [1e5, 2e5, 3e5, 4e5, 2e6].map((count) => {
      const folder = scratch({ table: `${row}\n`.repeat(count) });
      return shell("NODE_OPTIONS=--max-old-space-size=128 lyndon logsig -n 1 table", folder).status;
    });
    expect(statuses.join("")).toMatch(/^0+2+$/);
  },
);
