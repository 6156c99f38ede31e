import { library } from "../../config/tsup";

export default library({ node: "src/node/index.ts", internal: "src/internal.ts" });
