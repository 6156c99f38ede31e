export { bbwt } from "./bbwt";
export { inverseBbwt } from "./inverse-bbwt";
