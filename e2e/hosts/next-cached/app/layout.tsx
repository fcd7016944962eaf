export { default, metadata } from '../../next-app/app/layout'
