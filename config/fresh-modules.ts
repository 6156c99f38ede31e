// Test files share a process, but not the state of modules, such as whether a kernel has loaded.
import { vi } from "vitest";

vi.unstubAllGlobals();
vi.resetModules();
