import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { md5 } from "./md5.js";

test("agrees with Node.js for every way that a message can end in its block", () => {
  const bytes = Uint8Array.from({ length: 203 }, (_, index) => index * 151 + 7);
  for (let end = 3; end <= bytes.length; end++) {
    const part = bytes.subarray(3, end);
    expect(md5(part)).toBe(createHash("md5").update(part).digest("hex"));
  }
});
