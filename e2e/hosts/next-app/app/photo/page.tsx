import { serverPage } from '../server-page'

export default serverPage('photo')
