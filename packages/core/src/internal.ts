export { splitUrl, withSearch } from './wire/url'
