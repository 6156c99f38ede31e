import { expect, test } from "vitest";
import { noticeAbout, readWords, reword } from "../src";

const asFlag = ({ option, value, isRequest }) => `${isRequest ? "give " : ""}/${option}:${value}`;

test("an error names an option, and only the option is reworded", async () => {
  const fileName = '{ input: "bytes" }';
  const error = await readWords(Buffer.from("fd377a585a00", "hex"), { fileName })
    .next()
    .catch((thrown) => thrown);
  const start = `${fileName}: This is xz data. Decompress it first, or`;
  expect(error.message).toBe(`${start} pass { input: "bytes" } to read its raw bytes.`);
  expect(reword(error, asFlag)).toBe(`${start} give /input:bytes to read its raw bytes.`);
  expect(reword(new Error("other"), asFlag)).toBe("other");
});

test("onWarning gets only the message, and onNotice gets it as data", async () => {
  const [calls, notices] = [[], []];
  const options = {
    onWarning: (...args) => calls.push(args),
    onNotice: (notice) => notices.push(notice),
  };
  await readWords(Buffer.from("3 1 2\n"), options).next();
  expect(calls).toEqual([[notices[0].message]]);
  expect(reword(structuredClone(notices[0]), asFlag)).toContain(". Give /input:integers to make");
  expect(`input: ${noticeAbout("3 1 2").message}`).toBe(notices[0].message);
});
