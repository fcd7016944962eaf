export { fromSchema } from './from-schema'
