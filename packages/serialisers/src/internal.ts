// What the other @lyndon packages build on. Not public: it may change in any release.
export { columnsOf } from "./letters/columns";
