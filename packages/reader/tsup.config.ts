import { library } from "../../config/tsup";

export default library({ node: "src/node/index.ts", web: "src/web/index.ts" });
