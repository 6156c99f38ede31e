import { mergeConfig } from "vitest/config";
import shared from "../../config/vitest.ts";

// These tests mostly wait for other programs, so no core needs to be kept free.
export default mergeConfig(shared, { test: { maxWorkers: "100%" } });
