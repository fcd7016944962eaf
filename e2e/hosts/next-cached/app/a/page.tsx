export { default } from '../../../next-app/app/static/page'
